import type { ReactNode } from 'react';
import type { AccessRequestState, GrantState } from '../api/schema.generated.ts';
import { t } from '../i18n/translate.ts';
import { roleNames } from '../roles/messages.ts';
import { StatusChip, type Tone } from '../ui/Status.tsx';
import { Hint } from '../ui/text.tsx';
import type { GrantSummaryFragment, RequestSummaryFragment } from './access.generated.ts';
import { endNames, grantStateNames, messages, requestStateNames } from './messages.ts';

export const requestTones: Record<AccessRequestState, Tone> = {
  PENDING: 'waiting',
  APPROVED: 'good',
  REFUSED: 'neutral',
  LAPSED: 'neutral',
  CANCELLED: 'neutral',
};

const grantTones: Record<GrantState, Tone> = {
  SCHEDULED: 'waiting',
  ACTIVE: 'good',
  ENDED: 'neutral',
};

export function requestPath(id: string): string {
  return `/pedidos/${id}`;
}

export function isSettling(grant?: GrantSummaryFragment | null): boolean {
  return Boolean(grant?.pendingChange);
}

/** Who has yet to approve, or why it was refused. */
export function standingOf({ state, awaiting, decisions }: RequestSummaryFragment): string {
  if (state !== 'PENDING') return decisions.at(-1)?.note ?? '';
  const who = awaiting.map((approver) => t(roleNames[approver])).join(', ');
  return t(messages.requests.awaiting, { who });
}

export function RequestChip({ state }: { state: AccessRequestState }): ReactNode {
  return <StatusChip tone={requestTones[state]} label={t(requestStateNames[state])} />;
}

/** A grant is not called in force, or ended, before the directory agrees. */
export function GrantChip({ grant }: { grant: GrantSummaryFragment }): ReactNode {
  const { state, endReason, pendingChange } = grant;
  if (!pendingChange) {
    const label = t(endReason ? endNames[endReason] : grantStateNames[state]);
    return <StatusChip tone={grantTones[state]} label={label} />;
  }
  const { failure } = pendingChange;
  const label = t(state === 'ENDED' ? messages.grants.removing : messages.grants.adding);
  return (
    <div>
      <StatusChip tone={failure ? 'caution' : 'waiting'} label={label} />
      {failure && <Hint>{failure.message}</Hint>}
    </div>
  );
}
