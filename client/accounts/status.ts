import type { AccountStatus, HoldState } from '../api/schema.generated.ts';
import type { Tone } from '../ui/Status.tsx';

export interface AccountState {
  status: AccountStatus;
  holds?: { state: HoldState }[];
}

const tones: Record<AccountStatus, Tone> = {
  ACTIVE: 'good',
  LOCKED_OUT: 'waiting',
  BLOCKED: 'barred',
  DISABLED_IN_DIRECTORY: 'neutral',
  REMOVED_FROM_DIRECTORY: 'neutral',
  CANCELLED: 'neutral',
};

/** The console says "blocked" only when the directory has proven it. */
export function isBlockUnproven({ status, holds = [] }: AccountState): boolean {
  if (status !== 'BLOCKED' || holds.length === 0) return false;
  const states = holds.map(({ state }) => state);
  return states.includes('NOT_ENFORCED') || !states.includes('VERIFIED');
}

export function toneOf(account: AccountState): Tone {
  return isBlockUnproven(account) ? 'danger' : tones[account.status];
}
