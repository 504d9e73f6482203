import { isDeepStrictEqual } from 'node:util';
import type { Directory, Gate, Restriction } from '../../platform/directory/directory.ts';
import { replacesPassword, type Hold } from '../holds/hold.ts';
import type { GateRecord } from './gates.ts';

/** What PostgreSQL says about one account. */
export interface Intent {
  holds: Hold[];
  /** When a notice or a contract ends the account's access. */
  endsAt?: Date | undefined;
  record: Omit<GateRecord, 'accountId'> | undefined;
}

/** Desired minus observed. */
export interface Plan {
  restriction: Restriction;
  found: Gate;
  wanted: Gate;
  /** Holds that were in force, until someone reopened the entry with another tool. */
  lifted: Hold[];
  /** Holds whose receipt is not complete, the lifted ones among them. */
  unproven: Hold[];
  replacePassword: boolean;
  /** An earlier attempt wrote the gate, and it does not show. */
  isWriteInDoubt: boolean;
}

export function desiredRestriction({ holds, endsAt }: Intent): Restriction {
  return { barred: holds.length > 0, endsAt: endsAt ?? null };
}

export function isRestrictive({ barred, endsAt }: Restriction): boolean {
  return barred || endsAt !== null;
}

/** Pure. */
export function planFor(intent: Intent, observed: Gate, restrict: Directory['restrictGate']): Plan {
  const restriction = desiredRestriction(intent);
  const found = foundGate(intent.record, observed);
  const isShut = isDeepStrictEqual(restrict(observed, restriction), observed);
  const lifted = isShut ? [] : intent.holds.filter(wasSeenShut);
  const unproven = intent.holds.filter(
    (hold) => hold.state !== 'VERIFIED' || hold.proof === 'ENTRY_GONE' || lifted.includes(hold),
  );
  return {
    restriction,
    found,
    wanted: restrict(found, restriction),
    lifted,
    unproven,
    replacePassword: unproven.some(replacesPassword),
    isWriteInDoubt:
      !isShut && unproven.some((hold) => hold.state === 'APPLIED' && replacesPassword(hold)),
  };
}

/** The record to store before the write, so that a crash at any point loses nothing. */
export function recordBefore(record: Intent['record'], plan: Plan): Intent['record'] {
  const { found, wanted, restriction } = plan;
  if (!record && !isRestrictive(restriction)) return undefined;
  const earlier = record?.ours.filter((gate) => !isDeepStrictEqual(gate, wanted)) ?? [];
  const barred = restriction.barred || (record?.barred ?? false);
  return { found, ours: [...earlier, wanted], barred };
}

/** The record to keep once the write reads back. None, if the entry is as it was found. */
export function recordAfter({ found, wanted, restriction }: Plan): Intent['record'] {
  if (!isRestrictive(restriction)) return undefined;
  return { found, ours: [wanted], barred: restriction.barred };
}

function wasSeenShut({ proof }: Hold): boolean {
  return proof !== null && proof !== 'ENTRY_GONE';
}

/** What the entry would hold without Guarita, counting what other tools have written meanwhile. */
function foundGate(record: Intent['record'], observed: Gate): Gate {
  if (!record) return observed;
  const values = Object.entries(observed).map(([key, value]) => {
    const found = record.found[key] ?? null;
    const ours = record.ours.map((gate) => gate[key] ?? null);
    if (value !== null) return [key, ours.includes(value) ? found : value];
    // A value that vanished from a barred entry is kept: replacing a password can remove one.
    const isLeftToOthers = !record.barred && ours.every((each) => each === found);
    return [key, isLeftToOthers ? null : found];
  });
  return Object.fromEntries(values) as Gate;
}
