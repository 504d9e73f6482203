import type { Account } from '../../identity/accounts/account.ts';
import { groupsOf } from '../../identity/groups/groups.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';
import { everyLevel, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { openGrantsOf } from '../grants/grants.ts';
import { withOuterGroups } from './holdings.ts';
import { entitlementsReached } from './reach.ts';

/**
 * Refuses an entitlement that conflicts with what the account has, by grant or by any group, or with
 * `alsoAsked`. Returns the ends of the exceptions that let it pass.
 */
export async function checkDuties(
  services: Services,
  account: Account,
  wanted: Entitlement,
  alsoAsked: string[] = [],
): Promise<Date[]> {
  const { db, clock } = services;
  const conflicts = await db.selectFrom('dutyConflicts').selectAll().execute();
  if (conflicts.length === 0) return [];
  const catalogue = await everyLevel(services);
  const grants = (await openGrantsOf(services, [account.id])).get(account.id) ?? [];
  const groups = (await groupsOf(services, [account.id])).get(account.id) ?? [];
  const held = [wanted.id, ...alsoAsked, ...grants.map(({ entitlementId }) => entitlementId)];
  const gained = await reach(services, catalogue, [wanted.id], []);
  const all = await reach(services, catalogue, held, idsOf(groups));
  const exceptions = await db
    .selectFrom('dutyExceptions')
    .selectAll()
    .where('accountId', '=', account.id)
    .where('endsAt', '>', clock.now())
    .orderBy('endsAt', 'desc')
    .execute();

  return conflicts.flatMap(({ id, firstId, secondId, reason }) => {
    if (!all.has(firstId) || !all.has(secondId) || !(gained.has(firstId) || gained.has(secondId)))
      return [];
    const exception = exceptions.find(({ conflictId }) => conflictId === id);
    if (exception) return exception.endsAt;
    const otherId = gained.has(firstId) ? secondId : firstId;
    const [mine, other] = [
      nameOf(wanted),
      nameOf(catalogue.find((each) => each.id === otherId) as Entitlement),
    ];
    throw conflict({
      pt: `${mine.pt} é incompatível com ${other.pt}, que a pessoa tem, pediu ou alcança por um grupo (${reason}). Só a Segurança da Informação abre exceção.`,
      en: `${mine.en} conflicts with ${other.en}, which the person has, has asked for or reaches through a group (${reason}). Only Information Security makes exceptions.`,
    });
  });
}

async function reach(
  services: Services,
  catalogue: Entitlement[],
  held: string[],
  groupIds: string[],
): Promise<Set<string>> {
  const granted = catalogue.filter(({ id }) => held.includes(id)).flatMap((each) => each.groupIds);
  const outward = await withOuterGroups(services, [...groupIds, ...granted]);
  return entitlementsReached(catalogue, held, new Set([...outward.values()].flat()));
}
