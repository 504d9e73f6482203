import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { HoldKind } from '../../identity/accounts/account.ts';
import type { Gate } from '../../platform/directory/directory.ts';
import { BARRED, PERMANENT_LOCK, restrictGate } from '../../platform/directory/openldap/gate.ts';
import type { Hold } from '../holds/hold.ts';
import { planFor, recordAfter, recordBefore, type Intent } from './plan.ts';

type Crash = 'before the write' | 'after the write' | 'after the password' | 'never';

/** One account, with the worker's steps in the worker's order. */
function accountWith(start: Gate) {
  const intent: Intent = { holds: [], record: undefined };
  let gate = start;
  /** What other tools want the entry to hold, as far as the worker could have seen it. */
  let theirs = start;
  let unseen: Gate = {};
  let year = 2100;

  function edit(key: string, value: string | null) {
    gate = { ...gate, [key]: value };
    unseen = { ...unseen, [key]: value };
  }

  function work(crash: Crash) {
    // On a barred entry, a removal is a lifted hold or the side effect of a reset, not a wish.
    const wishes = Object.entries(unseen).filter(([, value]) => value !== null);
    theirs = intent.record ? { ...theirs, ...Object.fromEntries(wishes) } : gate;
    unseen = {};

    const plan = planFor(intent, gate, restrictGate);
    intent.record = recordBefore(intent.record, plan);
    if (crash === 'before the write') return;
    gate = plan.wanted;
    if (crash === 'after the write') return;
    if (plan.replacePassword) gate = { ...gate, permanentLock: null };
    if (crash === 'after the password') return;
    gate = plan.wanted;
    intent.record = recordAfter(plan);
    for (const hold of plan.unproven)
      Object.assign(hold, { state: 'VERIFIED', proof: 'READ_BACK' });
  }

  return {
    work,
    state: () => ({ ...intent, gate, theirs }),
    hold(kind: HoldKind) {
      if (intent.holds.some((hold) => hold.kind === kind)) return;
      intent.holds.push({ kind, state: 'RECORDED', proof: null } as Hold);
    },
    release: (kind: HoldKind) => (intent.holds = intent.holds.filter((hold) => hold.kind !== kind)),
    setEnd: () => edit('endTime', `${year++}0101000000Z`),
    clearEnd: () => edit('endTime', null),
    lock: () => edit('permanentLock', PERMANENT_LOCK),
    unlock: () => edit('permanentLock', null),
  };
}

const KINDS = ['COMPROMISE', 'DEPARTURE', 'SUSPENSION'] as const;
const step = fc.oneof(
  fc.record({ act: fc.constantFrom('hold', 'release'), kind: fc.constantFrom(...KINDS) }),
  fc.record({ edit: fc.constantFrom('setEnd', 'clearEnd', 'lock', 'unlock') }),
  fc.record({
    crash: fc.constantFrom('before the write', 'after the write', 'after the password', 'never'),
  }),
);
const startGate = fc.record(
  {
    endTime: fc.constantFrom(null, '20991231000000Z', '20010101000000Z', BARRED),
    permanentLock: fc.constantFrom(null, PERMANENT_LOCK),
  },
  { noNullPrototype: true },
);

test('a held entry ends barred, and releasing the last hold restores what was found', () => {
  const steps = fc.array(step, { maxLength: 40, size: 'max' });
  const property = fc.property(startGate, steps, (start, history) => {
    const account = accountWith(start);
    for (const each of history) {
      if ('act' in each) account[each.act](each.kind);
      else if ('edit' in each) account[each.edit]();
      else account.work(each.crash);
    }

    account.work('never');
    const held = account.state();
    if (held.holds.length > 0) expect(held.gate).toEqual({ ...held.theirs, endTime: BARRED });
    expect(planFor(held, held.gate, restrictGate)).toMatchObject({
      wanted: held.gate,
      lifted: [],
      replacePassword: false,
    });

    KINDS.forEach(account.release);
    account.work('never');
    const { gate, theirs, record } = account.state();
    expect({ gate, record }).toEqual({ gate: theirs, record: undefined });
  });
  fc.assert(property, { seed: 17, numRuns: 1000 });
});
