import type { ReactNode } from 'react';
import { roleNames } from '../../identity/roles/messages.ts';
import type { AccessRequestState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { messages, requestStateNames } from './messages.ts';
import type { RequestSummaryFragment } from './requests.generated.ts';

export const requestTones: Record<AccessRequestState, Tone> = {
  PENDING: 'waiting',
  APPROVED: 'good',
  REFUSED: 'neutral',
  LAPSED: 'neutral',
  CANCELLED: 'neutral',
};

export function requestPath(id: string): string {
  return `/pedidos/${id}`;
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
