import type { Hold, HoldState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { Tone } from '../../platform/ui/Status.tsx';
import type { ReceiptFragment } from './holds.generated.ts';
import { kindNames, reasonNames } from './messages.ts';

export const stateTones: Record<HoldState, Tone> = {
  RECORDED: 'waiting',
  APPLIED: 'waiting',
  VERIFIED: 'good',
  NOT_ENFORCED: 'danger',
  RELEASED: 'neutral',
};

export function isUnverified({ state }: Pick<Hold, 'state'>): boolean {
  return state !== 'VERIFIED' && state !== 'RELEASED';
}

export function causeOf({ kind, reason }: Pick<Hold, 'kind' | 'reason'>): string {
  return t(reason ? reasonNames[reason] : kindNames[kind]);
}

export function receiptPath({ id }: Pick<Hold, 'id'>): string {
  return `/bloqueios/${id}`;
}

/** Whether some replica of the directory has yet to show the hold. */
export function isLagging({ replicas, state }: ReceiptFragment): boolean {
  return state !== 'RELEASED' && replicas.some(({ verifiedAt }) => !verifiedAt);
}
