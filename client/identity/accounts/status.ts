import type {
  AccessItemKind,
  AccountKind,
  AccountStatus,
  HoldState,
} from '../../platform/api/schema.generated.ts';
import type { Tone } from '../../platform/ui/Status.tsx';

export interface AccountState {
  status: AccountStatus;
  awaitsActivation?: boolean;
  passwordDiscarded?: boolean;
  holds?: { state: HoldState; verdict?: { remains: { kind: AccessItemKind }[] } }[];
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
  if (!['BLOCKED', 'CANCELLED'].includes(status) || holds.length === 0) return false;
  const states = holds.map(({ state }) => state);
  return (
    states.includes('NOT_ENFORCED') ||
    !states.includes('VERIFIED') ||
    hasOpenEntry({ status, holds })
  );
}

/** Nothing bars the account, but its owner has yet to choose a password. */
export function isUnactivated({ status, awaitsActivation }: AccountState): boolean {
  return status === 'ACTIVE' && Boolean(awaitsActivation);
}

/** The directory shows an entry of this held person that still signs in. */
export function hasOpenEntry({ holds = [] }: AccountState): boolean {
  return holds.some(({ verdict }) => verdict?.remains.some(({ kind }) => kind === 'ENTRY'));
}

/** Nothing bars the account, but nobody knows its password. */
export function lacksPassword(account: AccountState): boolean {
  return (
    account.status === 'ACTIVE' && Boolean(account.passwordDiscarded) && !isUnactivated(account)
  );
}

export function toneOf(account: AccountState): Tone {
  if (isUnactivated(account) || lacksPassword(account)) return 'waiting';
  return isBlockUnproven(account) ? 'danger' : tones[account.status];
}

export function isTechnical({ kind }: { kind: AccountKind }): boolean {
  return kind === 'APPLICATION' || kind === 'EQUIPMENT';
}
