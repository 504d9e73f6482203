import { expect } from 'vitest';
import type { Api } from '../support/api.ts';
import { nameIn, type HoldKind, type Ledger, type Someone } from './ledger.ts';
import type { Truth } from './truth.ts';

const VERDICT = 'verdict { answer remains { kind name } }';
const CLAIMS = `query ($id: ID!) {
  account(id: $id) {
    status dn login passwordDiscarded holds { kind state ${VERDICT} }
    departure { enforcedAt remaining { kind name } ${VERDICT} }
  }
  driftFindings(filter: { state: OPEN }, perPage: 100) { items { person { id } } }
  grants(filter: { accountId: $id }, perPage: 100) {
    items { state presence { answer } ${VERDICT} entitlement { level } }
  }
}`;

interface Item {
  kind: string;
  name: string;
}

interface Verdict {
  answer: string;
  remains: Item[];
}

export interface Claims {
  driftFindings: { items: { person: { id: string } | null }[] };
  account: {
    status: string;
    dn: string;
    login: string;
    passwordDiscarded: boolean;
    holds: { kind: HoldKind; state: string; verdict: Verdict }[];
    departure: { enforcedAt: string | null; remaining: Item[]; verdict: Verdict } | null;
  };
  grants: {
    items: {
      state: string;
      presence: { answer: string } | null;
      verdict: Verdict | null;
      entitlement: { level: 'READ' | 'OPERATE' };
    }[];
  };
}

export const claimsAbout = (api: Api, { id }: Someone): Promise<Claims> => api.send(CLAIMS, { id });

const namesIn = (items: Item[]) => items.map(({ name }) => name).sort();

/** A receipt and a notice list exactly what the person can still use. */
export function checkHolds({ account }: Claims, truth: Truth, who: Someone) {
  const { entry, twin } = who;
  const entries = [
    ...(truth.signsIn ? [truth.isInBase ? entry.login : entry.dn] : []),
    ...(twin && truth.twinSignsIn ? [twin.login] : []),
  ];
  const everything = [...entries, ...truth.groupsByAnyName.map(nameIn)].sort();

  expect(new Set(account.holds.map(({ kind }) => kind)), 'the holds').toEqual(who.holds);
  for (const { kind, state, verdict } of account.holds) {
    const left = kind === 'DEPARTURE' ? everything : entries.toSorted();
    expect(namesIn(verdict.remains), `what remains of the ${kind}`).toEqual(left);
    expect(verdict.answer, `the ${kind}’s verdict`).toBe(left.length > 0 ? 'REMAINS' : 'PROVEN');
    if (truth.signsIn) expect(state, `the ${kind} of an open entry`).not.toBe('VERIFIED');
    if (truth.isInBase) expect(state, `the ${kind} of an entry within reach`).toBe('VERIFIED');
  }

  if (!who.holds.has('DEPARTURE')) return expect(account.departure).toBeNull();
  expect(namesIn(account.departure?.remaining ?? []), 'what the notice lists').toEqual(everything);
  expect(namesIn(account.departure?.verdict.remains ?? []), 'the notice’s verdict').toEqual(
    everything,
  );
  expect(truth.removable, 'the groups of someone who has left').toEqual([]);
  if (truth.signsIn) expect(account.departure?.enforcedAt, 'an open entry’s notice').toBeNull();
  if (everything.length === 0) expect(account.departure?.enforcedAt, 'the notice').not.toBeNull();
}

export function checkStatus({ account }: Claims, truth: Truth, { holds, entry }: Someone) {
  const inBase = holds.size > 0 ? 'BLOCKED' : 'ACTIVE';
  const staying = truth.isInBase ? inBase : 'REMOVED_FROM_DIRECTORY';
  expect(account.status, 'the status').toBe(holds.has('DEPARTURE') ? 'CANCELLED' : staying);
  if (!truth.isInBase) return;
  expect(account, 'whose entry it is').toMatchObject({ dn: entry.dn, login: entry.login });
  expect(truth.signsIn, `the bind of a ${account.status} account`).toBe(holds.size === 0);
  if (holds.size === 0 && !truth.knowsPassword)
    expect(account.passwordDiscarded, 'a password that nobody knows').toBe(true);
}

/** An active grant is called present, and an ended one gone, exactly when its group says so. */
export function checkGrants({ grants }: Claims, truth: Truth, who: Someone, { groups }: Ledger) {
  for (const { state, presence, verdict, entitlement } of grants.items) {
    const { dn } = groups[entitlement.level];
    const grant = `the ${state} grant of ${entitlement.level}`;
    if (who.deleted) expect(state, 'the grant of a deleted entry').toBe('ENDED');
    if (state === 'ACTIVE')
      expect(presence?.answer, grant).toBe(truth.direct.includes(dn) ? 'PRESENT' : 'MISSING');
    else
      expect(verdict?.answer, grant).toBe(
        truth.groupsByAnyName.includes(dn) ? 'REMAINS' : 'PROVEN',
      );
  }
}

/** Within Guarita's reach, a managed group matches the grants, or a finding says that it does not. */
export function checkDrift(
  { grants, driftFindings }: Claims,
  truth: Truth,
  who: Someone,
  { groups }: Ledger,
) {
  if (!truth.isInBase || who.holds.has('DEPARTURE')) return;
  const findings = driftFindings.items.filter(({ person }) => person?.id === who.id);
  for (const level of ['READ', 'OPERATE'] as const) {
    const { dn } = groups[level];
    if (!truth.inReach.includes(dn)) continue;
    const isGranted = grants.items.some(
      (each) => each.state === 'ACTIVE' && each.entitlement.level === level,
    );
    const differs = isGranted !== truth.direct.includes(dn);
    if (level === 'OPERATE') expect(differs, 'drift in the group that reverts it').toBe(false);
    else if (differs) expect(findings.length, 'the findings about a difference').toBeGreaterThan(0);
  }
}
