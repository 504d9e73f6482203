import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import { ActionDialog, DialogButton } from '../forms/ActionDialog.tsx';
import { formatDuration, formatExactInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Line, Lines } from '../ui/Lines.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Row, Section } from '../ui/Page.tsx';
import { StatusBanner, StatusChip } from '../ui/Status.tsx';
import { Code, Hint, TextLink } from '../ui/text.tsx';
import { messages } from './messages.ts';
import {
  ConfirmRestoreDocument,
  VitalsDocument,
  type VitalsQuery,
} from './operations.generated.ts';

function ConfirmButton(): ReactNode {
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      title={t(messages.confirm)}
      mutation={ConfirmRestoreDocument}
      defaults={{}}
      variables={() => ({})}
      consequences={[t(messages.confirmChanges), t(messages.confirmRoles)]}
      submitLabel={t(messages.confirm)}
      onClose={close}
    />
  );
  return (
    <Row>
      <DialogButton variant="contained" dialog={dialog}>
        {t(messages.confirm)}
      </DialogButton>
    </Row>
  );
}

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
  const can = useCan();
  return (
    <Loaded query={useApiQuery(VitalsDocument, {}, { pollWhile: () => true })}>
      {({ vitals }) => (
        <>
          {vitals.workersLate && <StatusBanner tone="danger" title={t(messages.workersLate)} />}
          {vitals.readOnly && (
            <StatusBanner tone="neutral" title={t(messages.readOnly)}>
              {t(messages.readOnlyHelp)}
            </StatusBanner>
          )}
          {vitals.restored && (
            <StatusBanner tone="caution" title={t(messages.restored)}>
              {t(messages.restoredHelp)}
              {can('operations:manage') && <ConfirmButton />}
            </StatusBanner>
          )}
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
            <Row>
              {(['workersLate', 'restored', 'readOnly'] as const).map(
                (name) =>
                  vitals[name] && (
                    <StatusChip key={name} tone="caution" label={t(messages[name])} />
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
