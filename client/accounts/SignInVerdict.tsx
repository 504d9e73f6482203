import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../console/feature.ts';
import { DepartureInForce } from '../departures/DepartureInForce.tsx';
import { HoldInForce } from '../holds/HoldInForce.tsx';
import { formatDay, formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { messages as technical } from '../technical/messages.ts';
import { isTechnical } from '../technical/technical.tsx';
import { StatusBanner } from '../ui/Status.tsx';
import { messages } from './messages.ts';
import { isBlockUnproven, isUnactivated, toneOf } from './status.ts';

/** Can this person sign in? If not: why, since when, and who must act. */
export function SignInVerdict({ account }: AccountSectionProps): ReactNode {
  const { status, holds, lockedUntil, recoveryCodeExpiresAt, pendingChange } = account;
  const { departure, engagement } = account;
  const lastDay = [departure?.lastDay, engagement?.lastDay].filter(Boolean).sort()[0];
  const unactivated = isUnactivated(account);
  const codeOpen = unactivated ? messages.activationOpen : messages.codeOpen;
  const awaitsRelease = holds.length === 0 && pendingChange && status === 'DISABLED_IN_DIRECTORY';
  const changedElsewhere = ['DISABLED_IN_DIRECTORY', 'REMOVED_FROM_DIRECTORY'].includes(status);
  const remarks = [
    lockedUntil && t(messages.lockedUntil, { at: formatInstant(lockedUntil) }),
    changedElsewhere && !awaitsRelease && t(messages.changedElsewhere),
    recoveryCodeExpiresAt && t(codeOpen, { at: formatInstant(recoveryCodeExpiresAt) }),
    unactivated && !recoveryCodeExpiresAt && !isTechnical(account) && t(messages.noActivationCode),
    pendingChange && t(messages.pendingSince, { at: formatInstant(pendingChange.since) }),
    pendingChange?.failure?.message,
    account.isProtected && t(messages.isProtected),
  ];

  let title = t(messages.verdict[status]);
  if (status === 'ACTIVE' && lastDay) title = t(messages.signsInUntil, { day: formatDay(lastDay) });
  if (unactivated) title = t(isTechnical(account) ? technical.noSecretYet : messages.mustActivate);
  if (isBlockUnproven(account)) title = t(messages.mayStillSignIn);
  if (awaitsRelease) title = t(messages.notYetRestored);

  const waiting = awaitsRelease || (status === 'ACTIVE' && departure);
  return (
    <StatusBanner tone={waiting ? 'waiting' : toneOf(account)} title={title}>
      {departure && <DepartureInForce departure={departure} />}
      {holds
        .filter(({ kind }) => kind !== 'DEPARTURE' || !departure)
        .map((hold) => (
          <HoldInForce key={hold.id} hold={hold} account={account} />
        ))}
      {remarks.map((remark) => remark && <div key={remark}>{remark}</div>)}
    </StatusBanner>
  );
}
