import { randomBytes } from 'node:crypto';
import { readCatalogue } from '../../core/access/catalogue/entitlements.ts';
import { saveSystem } from '../../core/access/catalogue/save.ts';
import {
  LEVELS,
  type AccessLevel,
  type Entitlement,
  type EntitlementTerms,
} from '../../core/access/catalogue/tables.ts';
import { grantsByRequest } from '../../core/access/grants/grants.ts';
import type { Grant } from '../../core/access/grants/tables.ts';
import type { Group } from '../../core/identity/groups/groups.ts';
import type { Api } from './api.ts';
import { plainLevel } from './levels.ts';
import type { Operator, Testbed, TestPerson } from './testbed.ts';

export type SystemScene = Awaited<ReturnType<typeof systemScene>>;
type ByLevel<Value> = Record<AccessLevel, Value>;
type Wish = { startsAt?: Date | string; endsAt?: Date | string; hours?: number };

/** Terms given at the top hold for every level. */
interface SceneOptions extends Partial<Omit<EntitlementTerms, 'level'>> {
  name?: string;
  owner?: Operator;
  /** Who is in each level's group beforehand, and so is adopted. A member may be a group. */
  members?: Partial<ByLevel<{ dn: string }[]>>;
  levels?: Partial<ByLevel<Partial<EntitlementTerms>>>;
}

export const ASK = `mutation (
  $accountId: ID!, $entitlementId: ID!, $startsAt: DateTime, $endsAt: DateTime, $hours: Int
) {
  requestAccess(
    accountId: $accountId, entitlementId: $entitlementId, justification: "Para o trabalho"
    startsAt: $startsAt, endsAt: $endsAt, hours: $hours
  ) { id state awaiting }
}`;
export const DECIDE = `mutation (
  $id: ID!, $approve: Boolean! = true, $note: String, $level: AccessLevel, $endsAt: DateTime
) {
  decideAccessRequest(id: $id, approve: $approve, note: $note, level: $level, endsAt: $endsAt) {
    id state awaiting grant { id state startsAt endsAt entitlement { level } }
  }
}`;
export const END_GRANT = `mutation ($id: ID!, $note: String) {
  endGrant(id: $id, note: $note) { state endReason }
}`;

const byLevel = <Value>(valueOf: (level: AccessLevel) => Value) =>
  Object.fromEntries(LEVELS.map((level) => [level, valueOf(level)])) as ByLevel<Value>;

/** A system with an owner and three levels, each with a group of its own: 30 days, 90 at most. */
export async function systemScene(testbed: Testbed, options: SceneOptions = {}) {
  const tag = randomBytes(4).toString('hex');
  const { name = `Sistema ${tag}`, owner: givenOwner, members, levels, ...terms } = options;
  const owner = givenOwner ?? (await testbed.operator('OWNER'));
  const groupName = (level: AccessLevel) => `sistema-${tag}-${level.toLowerCase()}`;
  for (const level of LEVELS) {
    const dns = members?.[level]?.map(({ dn }) => dn) ?? [];
    await testbed.admin.addGroup({ name: groupName(level), members: dns });
  }
  await testbed.sync();
  const known = await testbed.services.db.selectFrom('groups').selectAll().execute();
  const groups = byLevel((level) => known.find(({ name }) => name === groupName(level)) as Group);

  /** What was saved, for a test to change and save again. */
  const input = {
    name,
    description: 'Um sistema fictício',
    ownerIds: [owner.id],
    entitlements: LEVELS.map((level): EntitlementTerms => ({
      ...plainLevel(level, groups[level].id),
      ...terms,
      ...levels?.[level],
    })),
  };
  const system = await saveSystem(testbed.system, null, input);
  const saved = (await readCatalogue(testbed.services)).filter((it) => it.systemId === system.id);
  const entitlements = byLevel((level) => saved.find((it) => it.level === level) as Entitlement);

  let security: Promise<Operator> | undefined;

  // Each call signs in afresh, since a test may have moved the clock past a login's end.
  const as = async (who: TestPerson): Promise<Api> => testbed.signedIn(who);

  /** The person's own request. */
  async function ask(person: TestPerson, level: AccessLevel, wish: Wish = {}) {
    const variables = { accountId: person.id, entitlementId: entitlements[level].id, ...wish };
    return (await (await as(person)).send(ASK, variables)).requestAccess;
  }

  /** By default, an approval by the owner. */
  async function decide({ id }: { id: string }, verdict = {}, by: TestPerson = owner) {
    return (await (await as(by)).send(DECIDE, { id, ...verdict })).decideAccessRequest;
  }

  return {
    system,
    owner,
    groups,
    entitlements,
    input,
    ask,
    decide,
    /** Asked for and approved through the API. It needs the workers, and waits for them. */
    async grant(person: TestPerson, level: AccessLevel, wish?: Wish): Promise<Grant> {
      const request = await decide(await ask(person, level, wish));
      if (request.state === 'PENDING') {
        await decide(request, {}, await (security ??= testbed.operator('SECURITY')));
      }
      await testbed.settled();
      return (await grantsByRequest(testbed.services, [request.id])).get(request.id) as Grant;
    },
    /** What slapd says now. */
    async isMember({ dn }: { dn: string }, level: AccessLevel): Promise<boolean> {
      return (await testbed.admin.read(groups[level].dn, 'member')).includes(dn);
    },
  };
}
