import Print from '@mui/icons-material/PrintOutlined';
import { Button, GlobalStyles, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { Section } from './Page.tsx';

/** On paper the sheet stands alone, in black on white, even from inside a dialog. */
const printOnlyTheSheet = (
  <GlobalStyles
    styles={{
      '@media print': {
        'body :not(:has([data-sheet]), [data-sheet], [data-sheet] *), .MuiButton-root': {
          display: 'none !important',
        },
        'body, body :has([data-sheet])': { all: 'revert !important' as 'revert' },
        'html:root': { colorScheme: 'light' },
        '[data-sheet], [data-sheet] *': {
          color: '#000 !important',
          background: 'none !important',
        },
      },
    }}
  />
);

/** Marks the only part of the page that goes to paper. */
export function Printable({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography component="div" data-sheet>
      {printOnlyTheSheet}
      {children}
    </Typography>
  );
}

/** A framed sheet to hand to someone. */
export function PrintableSheet(props: { title: string; children: ReactNode }): ReactNode {
  return (
    <Printable>
      <Section title={`Guarita · ${props.title}`}>{props.children}</Section>
    </Printable>
  );
}

export function PrintButton(): ReactNode {
  return (
    <Button variant="outlined" startIcon={<Print />} onClick={() => print()}>
      {t(common.print)}
    </Button>
  );
}
