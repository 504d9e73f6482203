import { Box, Card, Stack, Typography } from '@mui/material';
import { type ReactNode, useId } from 'react';

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  /** For a page that is one short form. */
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({ title, subtitle, actions, narrow, children }: PageProps): ReactNode {
  return (
    <Stack spacing={2.5} useFlexGap sx={{ maxWidth: narrow ? 460 : 1160, mx: 'auto' }}>
      <title>{`${title} · Guarita`}</title>
      <Row spread>
        <Box sx={{ minWidth: 0, flex: '1 1 300px' }}>
          <Typography variant="h1">{title}</Typography>
          {subtitle && (
            <Typography color="textSecondary" sx={{ mt: 0.5 }}>
              {subtitle}
            </Typography>
          )}
        </Box>
        {actions && <Row>{actions}</Row>}
      </Row>
      {children}
    </Stack>
  );
}

interface SectionProps {
  title?: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** A card, which is also a landmark when it has a title. */
export function Section({ title, actions, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <Card component="section" aria-labelledby={title && id} sx={{ p: { xs: 2, sm: 2.5 } }}>
      <Stack spacing={1.5} useFlexGap>
        {title && (
          <Row spread>
            <Typography variant="h2" id={id}>
              {title}
            </Typography>
            {actions}
          </Row>
        )}
        {children}
      </Stack>
    </Card>
  );
}

/** Things side by side, which wrap on a phone. */
export function Row({ spread, children }: { spread?: boolean; children: ReactNode }): ReactNode {
  const justifyContent = spread ? 'space-between' : undefined;
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, alignItems: 'center', justifyContent }}>
      {children}
    </Box>
  );
}

interface ColumnsProps {
  min?: number;
  /** Cards in a row share its height. */
  even?: boolean;
  children: ReactNode;
}

/** Cards in as many columns as fit. */
export function Columns({ min = 300, even, children }: ColumnsProps): ReactNode {
  const gridTemplateColumns = `repeat(auto-fit, minmax(min(${min}px, 100%), 1fr))`;
  return (
    <Box
      sx={{
        display: 'grid',
        gap: 2.5,
        alignItems: even ? 'stretch' : 'start',
        gridTemplateColumns,
      }}
    >
      {children}
    </Box>
  );
}
