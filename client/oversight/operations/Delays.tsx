import type { ReactNode } from 'react';
import { formatDuration, formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { StatusBanner, StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { delayCauses, messages } from './messages.ts';
import type { VitalsQuery } from './operations.generated.ts';

/** A backlog younger than this is ordinary work in progress. */
const WORRYING_SECONDS = 60;

function Waiting({
  tone,
  count,
  seconds,
}: {
  tone: Tone;
  count: number;
  seconds: number;
}): ReactNode {
  if (count === 0) return <StatusChip tone="good" label={t(messages.upToDate)} />;
  const label = t(messages.backlog, {
    total: formatNumber(count),
    duration: formatDuration(Math.round(seconds) * 1000),
  });
  return <StatusChip tone={tone} label={label} />;
}

export function OverdueBanner({ vitals: { delays, databaseFault } }: VitalsQuery): ReactNode {
  const count = delays.reduce((sum, { tasks }) => sum + tasks, 0);
  return (
    <>
      {databaseFault && <StatusBanner tone="danger" title={databaseFault} />}
      {count > 0 && <StatusBanner tone="danger" title={t(messages.overdue, { count })} />}
    </>
  );
}

export function Delays({ vitals }: VitalsQuery): ReactNode {
  const { delays, workers, clocksDisagree, clockDifferenceSeconds } = vitals;
  const difference = formatDuration(Math.round(clockDifferenceSeconds) * 1000);
  return (
    <Section title={t(messages.delays)}>
      <Lines>
        {delays.length === 0 && (
          <Line end={<StatusChip tone="good" label={t(messages.upToDate)} />}>
            {t(messages.emergencies)}
          </Line>
        )}
        {delays.map(({ cause, tasks, oldestSeconds }) => (
          <Line
            key={cause}
            detail={t(delayCauses[cause])}
            end={<Waiting tone="danger" count={tasks} seconds={oldestSeconds} />}
          >
            {t(messages.emergencies)}
          </Line>
        ))}
        {(['unsealed', 'mail'] as const).map((name) => {
          const { count, oldestSeconds } = vitals[name];
          const tone = oldestSeconds > WORRYING_SECONDS ? 'caution' : 'neutral';
          return (
            <Line key={name} end={<Waiting tone={tone} count={count} seconds={oldestSeconds} />}>
              {t(messages[name])}
            </Line>
          );
        })}
        <Line
          end={<StatusChip tone={workers > 0 ? 'good' : 'danger'} label={formatNumber(workers)} />}
        >
          {t(messages.workers)}
        </Line>
        {workers > 0 && (
          <Line
            end={
              clocksDisagree ? (
                <StatusChip
                  tone="caution"
                  label={t(messages.clocksDiffer, { duration: difference })}
                />
              ) : (
                <StatusChip tone="good" label={t(messages.clocksAgree)} />
              )
            }
          >
            {t(messages.clocks)}
          </Line>
        )}
      </Lines>
    </Section>
  );
}
