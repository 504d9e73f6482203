import { randomBytes } from 'node:crypto';
import { readCatalogue } from '../../core/catalogue/entitlements.ts';
import { saveSystem } from '../../core/catalogue/save.ts';
import { LEVELS, type AccessLevel, type Entitlement } from '../../core/catalogue/tables.ts';
import type { EntitlementTerms } from '../../core/catalogue/tables.ts';
import { grantsByRequest } from '../../core/grants/grants.ts';
import type { Grant } from '../../core/grants/tables.ts';
import type { Group } from '../../core/groups/groups.ts';
import type { Api } from './api.ts';
import { plainLevel } from './levels.ts';
import type { Operator, Stage, StagePerson } from './stage.ts';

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
export async function systemScene(stage: Stage, options: SceneOptions = {}) {
  const tag = randomBytes(4).toString('hex');
  const { name = `Sistema ${tag}`, owner: givenOwner, members, levels, ...terms } = options;
  const owner = givenOwner ?? (await stage.operator('OWNER'));
  const groupName = (level: AccessLevel) => `sistema-${tag}-${level.toLowerCase()}`;
  for (const level of LEVELS) {
    const dns = members?.[level]?.map(({ dn }) => dn) ?? [];
    await stage.admin.addGroup({ name: groupName(level), members: dns });
  }
  await stage.sync();
  const known = await stage.services.db.selectFrom('groups').selectAll().execute();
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
  const system = await saveSystem(stage.system, null, input);
  const saved = (await readCatalogue(stage.services)).filter((it) => it.systemId === system.id);
  const entitlements = byLevel((level) => saved.find((it) => it.level === level) as Entitlement);

  let security: Promise<Operator> | undefined;

  // Each call signs in afresh, since a test may have moved the clock past a login's end.
  const as = async (who: StagePerson): Promise<Api> => stage.signedIn(who);

  /** The person's own request. */
  async function ask(person: StagePerson, level: AccessLevel, wish: Wish = {}) {
    const variables = { accountId: person.id, entitlementId: entitlements[level].id, ...wish };
    return (await (await as(person)).send(ASK, variables)).requestAccess;
  }

  /** By default, an approval by the owner. */
  async function decide({ id }: { id: string }, verdict = {}, by: StagePerson = owner) {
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
    async grant(person: StagePerson, level: AccessLevel, wish?: Wish): Promise<Grant> {
      const request = await decide(await ask(person, level, wish));
      if (request.state === 'PENDING') {
        await decide(request, {}, await (security ??= stage.operator('SECURITY')));
      }
      await stage.settled();
      return (await grantsByRequest(stage.services, [request.id])).get(request.id) as Grant;
    },
    /** What slapd says now. */
    async isMember({ dn }: { dn: string }, level: AccessLevel): Promise<boolean> {
      return (await stage.admin.read(groups[level].dn, 'member')).includes(dn);
    },
  };
}
