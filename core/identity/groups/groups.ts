import { sql, type Generated } from 'kysely';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Suspicion } from '../../platform/directory/directory.ts';
import type { Name } from '../accounts/names.ts';

export interface Group {
  id: string;
  entryId: string;
  dn: string;
  dnKey: string;
  name: string;
  description: string | null;
  /** The setting of privileged groups names it. The view `privileged_groups` has them all. */
  isPrivileged: boolean;
  fingerprint: string;
  observedAt: Date;
  removedAt: Date | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    groups: Omit<Group, 'id'> & {
      id: Generated<string>;
      /** Accounts whose membership could not be changed while the group was gone. */
      owedAccountIds: Generated<string[]>;
    };
    /** `memberKey` is the `dnKey` of an account or a group, or an account's `loginKey`. */
    memberships: { groupId: string; memberKey: string };
  }
}

/** The groups that name each account themselves, as last synced. */
export async function groupsOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Group[]>> {
  const rows = await db
    .selectFrom('accounts')
    .innerJoin('memberships', (join) =>
      join.on(
        sql<boolean>`member_key = any(array[accounts.dn_key, login_key] || other_login_keys)`,
      ),
    )
    .innerJoin('groups', 'groups.id', 'groupId')
    .selectAll('groups')
    .select('accounts.id as accountId')
    .distinct()
    .where('accounts.id', '=', anyOf(accountIds))
    .where('accounts.removedAt', 'is', null)
    .orderBy('groups.name')
    .execute();
  return groupBy(rows, ({ accountId }) => accountId);
}

/** Removed ones too. */
export async function groupsById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, Group>> {
  const query = db.selectFrom('groups').selectAll().where('id', '=', anyOf(ids));
  return indexBy(await query.execute(), ({ id }) => id);
}

export async function groupsByDnKey(
  { db }: Services,
  keys: readonly string[],
): Promise<Map<string, Group>> {
  const query = db.selectFrom('groups').selectAll().where('dnKey', '=', anyOf(keys));
  return indexBy(await query.where('removedAt', 'is', null).execute(), ({ dnKey }) => dnKey);
}

/** The groups that the mirror has these names in. The server's own matching misses some spellings. */
export async function suspectedMemberships({ db }: Services, names: Name[]): Promise<Suspicion[]> {
  const rows = await db
    .selectFrom('memberships')
    .innerJoin('groups', 'groups.id', 'groupId')
    .select(['memberKey', 'entryId'])
    .where('memberKey', '=', anyOf(names.map(({ key }) => key)))
    .execute();
  const byKey = groupBy(rows, ({ memberKey }) => memberKey);
  return names.flatMap(({ id, key }) =>
    (byKey.get(key) ?? []).map(({ entryId }) => ({
      entryId: id,
      groupId: entryId,
      memberKey: key,
    })),
  );
}
