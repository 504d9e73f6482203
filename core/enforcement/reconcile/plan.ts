import { isDeepStrictEqual } from 'node:util';
import type { Directory, Gate, Restriction } from '../../platform/directory/directory.ts';
import { replacesPassword, type Hold } from '../holds/hold.ts';
import type { GateRecord } from './gates.ts';

/** What PostgreSQL says about one account. */
export interface Intent {
  holds: Hold[];
  /** When a notice or a contract ends the account's access. */
  endsAt?: Date | undefined;
  /** The person's contract has yet to start. */
  isEarly?: boolean;
  record: Omit<GateRecord, 'accountId'> | undefined;
}

/** What must change to bring the entry in line with the `Intent`. */
export interface Plan {
  restriction: Restriction;
  found: Gate;
  wanted: Gate;
  /** Holds that were in force, until someone reopened the entry with another tool. */
  lifted: Hold[];
  /** Holds that are not yet verified on this entry, including the lifted ones. */
  unproven: Hold[];
  replacePassword: boolean;
  /** An earlier attempt wrote the gate, but the entry does not show that write. */
  isWriteInDoubt: boolean;
}

export function desiredRestriction({ holds, endsAt, isEarly = false }: Intent): Restriction {
  return { barred: holds.length > 0 || isEarly, endsAt: endsAt ?? null };
}

export function isRestrictive({ barred, endsAt }: Restriction): boolean {
  return barred || endsAt !== null;
}

/**
 * Works out what to write to one entry. It reads and writes nothing itself.
 *
 * A gate is the set of directory values that decide whether an entry may sign in. Three are in play:
 * `observed` is what the entry holds now, `found` is what it would hold without Guarita, and
 * `wanted` is `found` with Guarita's restriction applied.
 *
 * For example, on OpenLDAP, where a block sets `pwdEndTime` to 1970:
 *
 * | What happens                                       | observed | found   | wanted  |
 * | -------------------------------------------------- | -------- | ------- | ------- |
 * | 1. An account that expires on 30 June is blocked   | 30 June  | 30 June | 1970    |
 * | 2. The reconciler runs again                       | 1970     | 30 June | 1970    |
 * | 3. Another tool sets the expiry to 31 July         | 31 July  | 31 July | 1970    |
 * | 4. The hold is released                            | 1970     | 31 July | 31 July |
 *
 * In 2, the stored record lists 1970 as Guarita's own value, so 30 June is still remembered and
 * nothing is written. In 3, the new value is not Guarita's, so it becomes `found`. It also reopened
 * the entry, so the hold is `lifted`: the gate is shut and the password replaced again. In 4, the
 * entry gets back the other tool's latest value, and the record is dropped.
 */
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

/**
 * The record to store before writing to the directory. It lists both the earlier gates and the new
 * one as Guarita's, so that after a crash neither is mistaken for another tool's.
 */
export function recordBefore(record: Intent['record'], plan: Plan): Intent['record'] {
  const { found, wanted, restriction } = plan;
  if (!record && !isRestrictive(restriction)) return undefined;
  const earlier = record?.ours.filter((gate) => !isDeepStrictEqual(gate, wanted)) ?? [];
  const barred = restriction.barred || (record?.barred ?? false);
  return { found, ours: [...earlier, wanted], barred };
}

/**
 * The record to store once the write is confirmed. Undefined if nothing restricts the entry any
 * more.
 */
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
    // The value is now empty. That counts as another tool's removal only if Guarita neither barred
    // the entry nor changed this value. Otherwise keep the remembered one: Guarita's own password
    // replacement can remove a value.
    const isLeftToOthers = !record.barred && ours.every((each) => each === found);
    return [key, isLeftToOthers ? null : found];
  });
  return Object.fromEntries(values) as Gate;
}
