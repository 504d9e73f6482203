import { groupOrdersOf } from '../../enforcement/reconcile/group-orders.ts';
import { describeLeftover, type Leftover } from '../../enforcement/standing/leftover.ts';
import { answerOf, judgeClaim, type Verdict } from '../../enforcement/standing/verdict.ts';
import { accountsById } from '../../identity/accounts/account.ts';
import { groupsById, type Group } from '../../identity/groups/groups.ts';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import type { Reached } from '../../platform/directory/directory.ts';
import { can } from '../../platform/permissions/scope.ts';
import type { Failure } from '../../platform/tasks/failure.ts';
import { pendingChanges } from '../../platform/tasks/tasks.ts';
import { nameOf, readCatalogue } from '../catalogue/entitlements.ts';
import { grantsById, openGrantsOf } from './grants.ts';
import { isGroup, readGrants, type GrantReading } from './readings.ts';
import type { Grant } from './tables.ts';

type Cause = Pick<Leftover, 'why' | 'whoActs'>;

/** What Guarita's own records say about the holders, to explain a membership that remains. */
interface Records {
  /** The holders' active grants, by account. `access` is null where the reader may not know it. */
  active: Map<string, { accountId: string; groups: Group[]; access: Text | null }[]>;
  isBeingRemoved: (accountId: string, group: Reached) => boolean;
  managed: Set<string>;
}

const DRIFTED: Cause = {
  why: {
    pt: 'A pessoa está no grupo sem acesso que o explique.',
    en: 'The person is in the group with no grant to explain it.',
  },
  whoActs: 'OWNER',
};
const UNMANAGED: Cause = {
  why: {
    pt: 'A pessoa está no grupo, que não é mais do catálogo.',
    en: 'The person is in the group, which is no longer in the catalogue.',
  },
  whoActs: 'DIRECTORY_ADMIN',
};

function keptByGrant(access: Text | null): Text {
  const [pt, en] = access ? [` (${access.pt})`, ` (${access.en})`] : ['', ''];
  return {
    pt: `Outro acesso em vigor${pt} mantém a pessoa no grupo.`,
    en: `Another grant in force${en} keeps the person in the group.`,
  };
}

/** A grant that was renewed, or whose groups left the catalogue, takes nobody out of a group. */
function claimsRemoval({ state, endReason }: Grant): boolean {
  return state === 'ENDED' && endReason !== 'RENEWED' && endReason !== 'UNMANAGED';
}

/** For each of these grants that has ended, whether the directory shows its holder out of its groups now. */
export function verdictsOfGrants(
  context: Context,
  ids: readonly string[],
): Promise<Map<string, Verdict>> {
  const { actor } = context;
  return judgeEnds(
    context,
    ids,
    ({ accountId, unitCode, systemId }) =>
      accountId === actor.person?.id || can(actor, 'access:read', { unitCode, systemId }),
  );
}

/** The same, where `mayName` tells which other grants the reader may know of. */
export async function judgeEnds(
  services: Services,
  ids: readonly string[],
  mayName: (other: Grant) => boolean,
): Promise<Map<string, Verdict>> {
  const grants = [...(await grantsById(services, ids)).values()].filter(claimsRemoval);
  if (grants.length === 0) return new Map();
  const accountIds = [...new Set(grants.map(({ accountId }) => accountId))];
  // The records come first: a removal that lands in between must not look like drift.
  const records = await recordsOf(services, accountIds, mayName);
  const pending = await pendingChanges(services, accountIds);
  const readings = await readGrants(services, grants);
  return new Map(
    readings.map((each) => [
      each.grant.id,
      judgeEnd(each, records, pending.get(each.grant.accountId)?.failure),
    ]),
  );
}

function judgeEnd(
  { grant: { accountId }, groups, standing }: GrantReading,
  records: Records,
  writeFailure: Failure | null | undefined,
): Verdict {
  const verdict = judgeClaim(standing, {
    outOf: (each) => groups.some((group) => isGroup(each, group)),
    writeFailure,
  });
  const grantFor = (reached: Reached | undefined) =>
    reached &&
    records.active
      .get(accountId)
      ?.find((other) => other.groups.some((group) => isGroup(reached, group)));

  function causeOf({ id }: Leftover): Partial<Cause> {
    const reached = standing.groups.find(({ groupId }) => groupId === id) as Reached;
    if (reached.by === 'NESTING') {
      const inner = standing.groups.find(({ groupName }) => groupName === reached.through);
      return grantFor(inner) && !reached.isFixed ? { whoActs: 'OWNER' } : {};
    }
    if (reached.by !== 'NAME' || reached.isFixed) return {};
    const other = grantFor(reached);
    if (other) return { why: keptByGrant(other.access), whoActs: 'OWNER' };
    if (records.isBeingRemoved(accountId, reached)) return {};
    return groups.some((group) => isGroup(reached, group) && records.managed.has(group.id))
      ? DRIFTED
      : UNMANAGED;
  }
  return { ...verdict, remains: verdict.remains.map((each) => ({ ...each, ...causeOf(each) })) };
}

async function recordsOf(
  services: Services,
  accountIds: string[],
  mayName: (other: Grant) => boolean,
): Promise<Records> {
  const open = [...(await openGrantsOf(services, accountIds)).values()].flat();
  const groups = await groupsById(
    services,
    open.flatMap(({ groupIds }) => groupIds),
  );
  const catalogue = indexBy(await readCatalogue(services), ({ id }) => id);
  const accounts = await accountsById(services, accountIds);
  const orders = await groupOrdersOf(services, accountIds);
  const active = open
    .filter(({ state }) => state === 'ACTIVE')
    .map((grant) => {
      const { accountId, groupIds, entitlementId } = grant;
      const entitlement = catalogue.get(entitlementId);
      return {
        accountId,
        groups: groupIds.flatMap((id) => groups.get(id) ?? []),
        access: entitlement && mayName(grant) ? nameOf(entitlement) : null,
      };
    });
  return {
    active: groupBy(active, ({ accountId }) => accountId),
    isBeingRemoved: (id, { groupId }) =>
      !!accounts.get(id)?.holdKinds.includes('DEPARTURE') ||
      !!orders.get(id)?.some((order) => order.groupId === groupId && !order.wanted),
    managed: new Set([...catalogue.values()].flatMap(({ groupIds }) => groupIds)),
  };
}

const PROVEN: Text = { pt: 'Conferido', en: 'Verified' };
const REMAINS: Text = { pt: 'O acesso continua.', en: 'The access remains.' };
const UNCHECKED: Text = { pt: 'Não foi possível conferir.', en: 'It could not be checked.' };

/** For a spreadsheet's cell or a line of an email. */
export function describeEnd(verdict: Verdict): Text {
  const answer = answerOf(verdict);
  if (answer === 'UNCHECKED') return sentences(UNCHECKED, verdict.unchecked);
  const lines = verdict.remains.map(describeLeftover);
  if (answer === 'REMAINS') return sentences(REMAINS, ...lines);
  return lines.length === 0
    ? PROVEN
    : sentences({ pt: `${PROVEN.pt}.`, en: `${PROVEN.en}.` }, ...lines);
}
