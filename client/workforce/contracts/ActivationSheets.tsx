import { Alert, Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Section } from '../../platform/ui/Page.tsx';
import { Printable, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { Code, Facts, Hint } from '../../platform/ui/text.tsx';
import type { ActivationFragment } from './contracts.generated.ts';
import { messages } from './messages.ts';

const { activation: words } = messages;

function Sheet({ activation }: { activation: ActivationFragment }): ReactNode {
  const { account, code, expiresAt } = activation;
  return (
    <Section title={`Guarita · ${t(words.sheet)}`}>
      <Facts
        facts={[
          [t(common.name), account.name],
          [t(common.login), <b>{account.login}</b>],
          [
            t(words.code),
            <Box sx={{ fontSize: { xs: '1.1rem', sm: '1.6rem' }, lineHeight: 1 }}>
              <Code>{code}</Code>
            </Box>,
          ],
          [t(words.validUntil), formatInstant(expiresAt)],
        ]}
      />
      <Typography component="ol" variant="body2" sx={{ m: 0, pl: 2.5 }}>
        <li>{t(words.open, { address: `${location.origin}/recuperar` })}</li>
        <li>{t(words.type)}</li>
        <li>{t(words.choose)}</li>
      </Typography>
      <Hint>{t(words.secret)}</Hint>
    </Section>
  );
}

const onePerPage = { '& + &': { mt: 2, breakBefore: 'page' } };

/** One page for each person, so that nobody is handed another's code. */
export function ActivationSheets({
  activations,
}: {
  activations: ActivationFragment[];
}): ReactNode {
  if (activations.length === 0) return <Alert severity="info">{t(words.none)}</Alert>;
  return (
    <>
      <Alert severity="info">{t(words.shownOnce)}</Alert>
      {activations.some(({ returning }) => returning) && (
        <Alert severity="info">{t(words.returning)}</Alert>
      )}
      {activations.some(({ account }) => account.pendingChange) && (
        <Alert severity="warning">{t(words.pending)}</Alert>
      )}
      <PrintButton />
      <Printable>
        {activations.map((activation) => (
          <Box key={activation.account.id} sx={onePerPage}>
            <Sheet activation={activation} />
          </Box>
        ))}
      </Printable>
    </>
  );
}
