import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatDuration, formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner, StatusChip } from '../../platform/ui/Status.tsx';
import { Code, Hint, TextLink } from '../../platform/ui/text.tsx';
import { messages as restore } from '../restore/messages.ts';
import { RestoredBanner } from '../restore/RestoredBanner.tsx';
import { Delays, OverdueBanner } from './Delays.tsx';
import { messages } from './messages.ts';
import { VitalsDocument, type VitalsQuery } from './operations.generated.ts';

function Addresses({ vitals }: VitalsQuery): ReactNode {
  const { addresses, syncedAt, pendingChanges: pending, failingTasks: failing } = vitals;
  return (
    <>
      <Lines>
        {addresses.map(({ url, answeredInMs, failure }) => (
          <Line
            key={url}
            detail={failure && `${failure.message} ${failure.diagnostic}`}
            end={
              <StatusChip
                tone={failure ? 'barred' : 'good'}
                label={
                  failure
                    ? t(messages.silent)
                    : t(messages.answers, { duration: formatDuration(answeredInMs ?? 0) })
                }
              />
            }
          >
            <Code>{url}</Code>
          </Line>
        ))}
      </Lines>
      <Hint>
        {syncedAt
          ? t(messages.syncedAt, { at: formatExactInstant(syncedAt) })
          : t(messages.neverSynced)}{' '}
        {t(messages.tally, { pending, failing })}
      </Hint>
    </>
  );
}

export function VitalsBanner(): ReactNode {
  return (
    <Loaded query={useApiQuery(VitalsDocument, {}, { pollWhile: () => true })}>
      {({ vitals }) => (
        <>
          <OverdueBanner vitals={vitals} />
          {vitals.workersLate && <StatusBanner tone="danger" title={t(messages.workersLate)} />}
          {vitals.readOnly && (
            <StatusBanner tone="neutral" title={t(messages.readOnly)}>
              {t(messages.readOnlyHelp)}
            </StatusBanner>
          )}
          {vitals.restored && <RestoredBanner />}
          <Delays vitals={vitals} />
          <Section title={t(messages.directory)}>
            <Addresses vitals={vitals} />
          </Section>
        </>
      )}
    </Loaded>
  );
}

export function VitalsCard(): ReactNode {
  return (
    <Section title={t(messages.directory)}>
      <Loaded query={useApiQuery(VitalsDocument, {})}>
        {({ vitals }) => (
          <>
            <OverdueBanner vitals={vitals} />
            <Row>
              {(['workersLate', 'restored', 'readOnly'] as const).map(
                (name) =>
                  vitals[name] && (
                    <StatusChip
                      key={name}
                      tone="caution"
                      label={t(name === 'restored' ? restore.restored : messages[name])}
                    />
                  ),
              )}
            </Row>
            <Addresses vitals={vitals} />
          </>
        )}
      </Loaded>
      <TextLink to="/operacao">{t(messages.open)}</TextLink>
    </Section>
  );
}
