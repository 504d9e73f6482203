import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../console/feature.ts';
import { HoldInForce } from '../holds/HoldInForce.tsx';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { StatusBanner } from '../ui/Status.tsx';
import { messages } from './messages.ts';
import { isBlockUnproven, toneOf } from './status.ts';

/** Can this person sign in? If not: why, since when, and who must act. */
export function SignInVerdict({ account }: AccountSectionProps): ReactNode {
  const { status, holds, lockedUntil, recoveryCodeExpiresAt, pendingChange } = account;
  const awaitsRelease = holds.length === 0 && pendingChange && status === 'DISABLED_IN_DIRECTORY';
  const changedElsewhere = ['DISABLED_IN_DIRECTORY', 'REMOVED_FROM_DIRECTORY'].includes(status);
  const remarks = [
    lockedUntil && t(messages.lockedUntil, { at: formatInstant(lockedUntil) }),
    changedElsewhere && !awaitsRelease && t(messages.changedElsewhere),
    recoveryCodeExpiresAt && t(messages.codeOpen, { at: formatInstant(recoveryCodeExpiresAt) }),
    pendingChange && t(messages.pendingSince, { at: formatInstant(pendingChange.since) }),
    pendingChange?.failure?.message,
  ];

  let title = t(messages.verdict[status]);
  if (isBlockUnproven(account)) title = t(messages.mayStillSignIn);
  if (awaitsRelease) title = t(messages.notYetRestored);

  return (
    <StatusBanner tone={awaitsRelease ? 'waiting' : toneOf(account)} title={title}>
      {holds.map((hold) => (
        <HoldInForce key={hold.id} hold={hold} privileged={account.privileged} />
      ))}
      {remarks.map((remark) => remark && <div key={remark}>{remark}</div>)}
    </StatusBanner>
  );
}
