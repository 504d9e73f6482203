import type { Hold, HoldState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { Tone } from '../../platform/ui/Status.tsx';
import type { HoldSummaryFragment, ReceiptFragment } from './holds.generated.ts';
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

export type Judged = Pick<HoldSummaryFragment, 'state' | 'checkedAt' | 'verdict'>;

/** The entry is barred, and the directory shows nothing else that the person can use. */
export function isProven({ state, verdict }: Judged): boolean {
  return state === 'VERIFIED' && verdict.answer === 'PROVEN';
}

/** Guarita is still at work. What waits for a person is not polled, or an idle login would never end. */
export function isSettling(hold: Judged): boolean {
  if (hold.state !== 'VERIFIED') return isUnverified(hold);
  return !hold.checkedAt || hold.verdict.remains.some(({ whoActs }) => whoActs === 'GUARITA');
}
