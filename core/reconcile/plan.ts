import { isDeepStrictEqual } from 'node:util';
import type { Directory, Gate, Restriction } from '../directory/directory.ts';
import { replacesPassword, type Hold } from '../holds/hold.ts';
import type { GateRecord } from './gates.ts';

/** What PostgreSQL says about one account. */
export interface Intent {
  holds: Hold[];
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
}

export function desiredRestriction({ holds }: Intent): Restriction {
  return { barred: holds.length > 0, endsAt: null };
}

export function isRestrictive({ barred, endsAt }: Restriction): boolean {
  return barred || endsAt !== null;
}

/** Pure. */
export function planFor(intent: Intent, observed: Gate, restrict: Directory['restrictGate']): Plan {
  const restriction = desiredRestriction(intent);
  const found = foundGate(intent.record, observed);
  const isShut = isDeepStrictEqual(restrict(observed, restriction), observed);
  const lifted = intent.holds.filter(({ state }) => state !== 'RECORDED' && !isShut);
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
  };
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
