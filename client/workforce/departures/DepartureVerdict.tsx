import type { ReactNode } from 'react';
import { answerTones } from '../../enforcement/standing/VerdictChip.tsx';
import { VerdictDetails } from '../../enforcement/standing/VerdictDetails.tsx';
import { AccountActions } from '../../identity/accounts/AccountActions.tsx';
import { formatDay, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { isUnproven } from './departure.ts';
import type { DepartureReceiptFragment } from './departures.generated.ts';
import { messages } from './messages.ts';

const { receipt } = messages;

/** Has access ended, and who acts next? */
export function DepartureVerdict({
  departure,
}: {
  departure: DepartureReceiptFragment;
}): ReactNode {
  const { state, lastDay, account, pendingChange, verdict, finalAt } = departure;
  const failure = pendingChange?.failure && <div>{pendingChange.failure.message}</div>;

  if (state === 'WITHDRAWN') return <StatusBanner tone="neutral" title={t(receipt.withdrawn)} />;
  if (state === 'SCHEDULED') {
    return (
      <StatusBanner tone="waiting" title={t(receipt.scheduled, { day: formatDay(lastDay) })}>
        <div>{t(receipt.scheduledHelp)}</div>
        {failure}
      </StatusBanner>
    );
  }
  if (state === 'REVERSED') {
    return (
      <StatusBanner tone={pendingChange ? 'waiting' : 'neutral'} title={t(receipt.reversed)}>
        {pendingChange && <div>{t(receipt.restoring)}</div>}
        {failure}
        {account?.passwordDiscarded !== false && <div>{t(messages.reverse.needsCode)}</div>}
        {account && <AccountActions account={account} only="ISSUE_RECOVERY_CODE" />}
      </StatusBanner>
    );
  }
  if (isUnproven(departure)) {
    const failing = failure || departure.holdState === 'NOT_ENFORCED';
    return (
      <StatusBanner tone={failing ? 'danger' : 'waiting'} title={t(receipt.applying)}>
        <div>{t(receipt.applyingHelp)}</div>
        {verdict?.answer === 'REMAINS' && <VerdictDetails verdict={verdict} />}
        {failure}
      </StatusBanner>
    );
  }
  // A person who was registered again has a final notice that no longer claims anything.
  if (!verdict) return <StatusBanner tone="neutral" title={t(receipt.final)} />;
  return (
    <StatusBanner tone={answerTones[verdict.answer]} title={t(receipt.headline[verdict.answer])}>
      <VerdictDetails verdict={verdict} />
      <div>
        {state === 'IN_EFFECT' && finalAt
          ? t(receipt.awaitsIt, { at: formatInstant(finalAt) })
          : t(receipt.final)}
      </div>
      {failure}
    </StatusBanner>
  );
}
