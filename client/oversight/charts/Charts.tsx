import { Box, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { Bar } from '../../platform/api/schema.generated.ts';
import { formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Columns, Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { HomeChartsDocument } from './charts.generated.ts';
import { messages } from './messages.ts';

const grid = { display: 'grid', gridTemplateColumns: 'auto 1fr', columnGap: 1.5, rowGap: 1, m: 0 };

/** A list of labels and numbers first, so a screen reader and a printer lose nothing. */
function Bars({ bars }: { bars: Bar[] }): ReactNode {
  const most = Math.max(0, ...bars.map(({ value }) => value));
  if (most === 0) return <Hint>{t(messages.nothingToCount)}</Hint>;
  return (
    <Typography component="dl" variant="body2" sx={grid}>
      {bars.map(({ label, value }) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <Box component="dd" sx={{ m: 0, display: 'flex', alignItems: 'center', gap: 1 }}>
            <Box
              sx={{ height: 12, minWidth: '1px', borderRadius: '3px', bgcolor: 'primary.main' }}
              style={{ width: `${(65 * value) / most}%` }}
            />
            {formatNumber(value)}
          </Box>
        </Fragment>
      ))}
    </Typography>
  );
}

export function Charts(): ReactNode {
  const query = useApiQuery(HomeChartsDocument, {});
  if (query.data?.homeCharts.length === 0) return null;
  return (
    <>
      <Box sx={{ mt: 1.5 }}>
        <Typography variant="h2">{t(messages.figures)}</Typography>
        <Hint>{t(messages.figuresHelp)}</Hint>
      </Box>
      <Loaded query={query}>
        {({ homeCharts }) => (
          <Columns>
            {homeCharts.map(({ id, title, bars }) => (
              <Section key={id} title={title}>
                <Bars bars={bars} />
              </Section>
            ))}
          </Columns>
        )}
      </Loaded>
    </>
  );
}
