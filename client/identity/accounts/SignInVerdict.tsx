import type { ReactNode } from 'react';
import { formatDay, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useContributions } from '../../platform/slots/console-feature.ts';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { messages } from './messages.ts';
import type { AccountSectionProps } from './slots.ts';
import {
  hasOpenEntry,
  isBlockUnproven,
  isTechnical,
  isUnactivated,
  lacksPassword,
  toneOf,
} from './status.ts';

/** Can this person sign in? If not: why, since when, and who must act. */
export function SignInVerdict({ account }: AccountSectionProps): ReactNode {
  const { status, holds, lockedUntil, recoveryCodeExpiresAt, pendingChange } = account;
  const { departure, engagement } = account;
  const reasons = useContributions('signInReasons').toSorted(
    (one, other) => Number(!one.first) - Number(!other.first),
  );
  const lastDay = [departure?.lastDay, engagement?.lastDay].filter(Boolean).sort()[0];
  const unactivated = isUnactivated(account);
  const codeOpen = unactivated ? messages.activationOpen : messages.codeOpen;
  const awaitsRelease =
    holds.length === 0 &&
    !account.accessWait &&
    pendingChange &&
    status === 'DISABLED_IN_DIRECTORY';
  const changedElsewhere = ['DISABLED_IN_DIRECTORY', 'REMOVED_FROM_DIRECTORY'].includes(status);
  const isLockedHereOnly = status === 'LOCKED_OUT' && !account.lockedInDirectory;
  const remarks = [
    isLockedHereOnly && t(messages.notLockedInDirectory),
    lockedUntil && t(messages.lockedUntil, { at: formatInstant(lockedUntil) }),
    changedElsewhere && !awaitsRelease && !account.accessWait && t(messages.changedElsewhere),
    recoveryCodeExpiresAt && t(codeOpen, { at: formatInstant(recoveryCodeExpiresAt) }),
    unactivated && !recoveryCodeExpiresAt && !isTechnical(account) && t(messages.noActivationCode),
    pendingChange && t(messages.pendingSince, { at: formatInstant(pendingChange.since) }),
    pendingChange?.failure?.message,
    account.isProtected && t(messages.isProtected),
  ];

  let title = t(isLockedHereOnly ? messages.lockedInGuarita : messages.verdict[status]);
  if (status === 'ACTIVE' && lastDay) title = t(messages.signsInUntil, { day: formatDay(lastDay) });
  if (unactivated) title = t(isTechnical(account) ? messages.noSecretYet : messages.mustActivate);
  if (lacksPassword(account))
    title = t(isTechnical(account) ? messages.needsSecret : messages.needsCode);
  if (isBlockUnproven(account)) title = t(messages.mayStillSignIn);
  if (hasOpenEntry(account)) title = t(messages.stillSignsIn);
  if (awaitsRelease) title = t(messages.notYetRestored);

  const waiting = awaitsRelease || (status === 'ACTIVE' && departure);
  return (
    <StatusBanner tone={waiting ? 'waiting' : toneOf(account)} title={title}>
      {reasons.map(({ Reason }, index) => (
        <Reason key={index} account={account} />
      ))}
      {remarks.map((remark) => remark && <div key={remark}>{remark}</div>)}
    </StatusBanner>
  );
}
