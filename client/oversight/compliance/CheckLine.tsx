import { Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { CheckState } from '../../platform/api/schema.generated.ts';
import { formatDay, formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import type { CheckFragment } from './compliance.generated.ts';
import { messages, stateNames } from './messages.ts';

const MOST_UNITS = 6;

const looks: Record<CheckState, { tone: Tone; color: string }> = {
  COMPLIES: { tone: 'good', color: 'success.main' },
  FAILS: { tone: 'barred', color: 'error.main' },
  NOT_MEASURABLE: { tone: 'neutral', color: 'text.secondary' },
  DECLARED_ONLY: { tone: 'caution', color: 'warning.main' },
};

export function StateChip({ state }: { state: CheckState }): ReactNode {
  return <StatusChip tone={looks[state].tone} label={t(stateNames[state])} />;
}

/** One bar for each day, showing the number of offenders. The text beside it gives the same facts. */
function Trend({ trend, offenders, state }: CheckFragment): ReactNode {
  const [first] = trend;
  const most = Math.max(...trend.map((point) => point.offenders));
  if (!first || trend.length < 2 || (most === 0 && trend.every((point) => point.state === state)))
    return null;
  const day = formatDay(first.day);
  return (
    <Row>
      <Box aria-hidden sx={{ display: 'flex', gap: '1px', alignItems: 'end', height: 20 }}>
        {trend.map((point) => (
          <Box
            key={point.day}
            sx={{ borderLeft: 3, borderColor: looks[point.state].color }}
            style={{ height: 3 + (17 * point.offenders) / (most || 1) }}
          />
        ))}
      </Box>
      <Hint>
        {most > 0
          ? t(messages.trend, { day, count: first.offenders, now: offenders })
          : t(messages.wasState, { day, state: t(stateNames[first.state]).toLowerCase() })}
      </Hint>
    </Row>
  );
}

function Offenders({ id, offenders, hasList, byUnit }: CheckFragment): ReactNode {
  if (offenders === 0) return null;
  const units = byUnit.some(({ unitCode }) => unitCode) ? byUnit : [];
  return (
    <Typography variant="body2" sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 2 }}>
      {hasList && (
        <TextLink to={listPath('pendencias', { checkId: id })}>
          {t(messages.seeList, { count: offenders })}
        </TextLink>
      )}
      {units.slice(0, MOST_UNITS).map(({ unitCode, count }) => {
        const label = `${unitCode ?? t(messages.noUnit)}: ${formatNumber(count)}`;
        return (
          <span key={label}>
            {hasList && unitCode ? (
              <TextLink to={listPath('pendencias', { checkId: id, unitCode })}>{label}</TextLink>
            ) : (
              label
            )}
          </span>
        );
      })}
      {units.length > MOST_UNITS && t(messages.moreUnits, { count: units.length - MOST_UNITS })}
    </Typography>
  );
}

export function CheckLine({ check }: { check: CheckFragment }): ReactNode {
  return (
    <Line end={<StateChip state={check.state} />}>
      <Stack spacing={0.5} useFlexGap sx={{ overflowWrap: 'anywhere' }}>
        {check.demand}
        <Hint>{check.found}</Hint>
        {check.state === 'FAILS' && (
          <Typography variant="body2">
            <b>{t(messages.fix)}</b> {check.fix}
          </Typography>
        )}
        <Offenders {...check} />
        <Trend {...check} />
      </Stack>
    </Line>
  );
}
