import { sql } from 'kysely';
import { isPrivileged, type Account, type HoldKind } from '../../identity/accounts/account.ts';
import { warnIfLastAdmin } from '../../identity/roles/last-admin.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { TaskKind } from '../../platform/tasks/kinds.ts';
import { holdPlaced, holdReleased, holdRepeated } from './events.ts';
import { replacesPassword, type Hold } from './hold.ts';
import type { CompromiseReason } from './tables.ts';

interface Grounds {
  kind: HoldKind;
  reason: CompromiseReason | null;
  note: string | null;
}

export interface Placed {
  account: Account;
  hold: Hold;
  /** False if the account had this kind of hold already. */
  isNew: boolean;
}

/** Puts accounts under a hold, and shuts them out of Guarita in the same transaction. */
export async function placeHolds(
  change: Change,
  accounts: Account[],
  grounds: Grounds,
  task: TaskKind = accounts.length > 1 ? 'reconcile-many' : 'reconcile-at-once',
): Promise<Placed[]> {
  const { db, now, actor } = change;
  const { kind, reason, note } = grounds;
  const ids = idsOf(accounts);
  await warnIfLastAdmin(
    change,
    accounts.filter(({ privileged }) => privileged),
  );

  const { rows } = await sql<Hold & { isNew: boolean }>`
    insert into holds (account_id, kind, reason, note, state, placed_by, recorded_at, privileged)
    select id, ${kind}, ${reason}, ${note}, 'RECORDED', ${actor.person?.id ?? null}, ${now}, ${isPrivileged}
    from accounts where (select void_credentials(${ids}, ${replacesPassword(grounds)})) and id = ${anyOf(ids)}
    order by id
    on conflict (account_id, kind) where released_at is null do update set kind = excluded.kind
    returning *, xmax = 0 is_new`.execute(db);

  const holds = indexBy(rows, ({ accountId }) => accountId);
  return accounts.map((account) => {
    const { isNew, ...hold } = holds.get(account.id) as (typeof rows)[number];
    change.audit(isNew ? holdPlaced : holdRepeated, account, { kind, reason, note }, hold.id);
    change.schedule(task, account.id);
    return { account, hold, isNew };
  });
}

/** Ends the account's hold of one kind, if it has one. Other holds stay. */
export async function releaseHold(
  change: Change,
  account: Account,
  kind: HoldKind,
  note: string | null = null,
): Promise<Hold | undefined> {
  const hold = await change.db
    .updateTable('holds')
    .set({ state: 'RELEASED', releasedAt: change.now })
    .where('accountId', '=', account.id)
    .where('kind', '=', kind)
    .where('releasedAt', 'is', null)
    .returningAll()
    .executeTakeFirst();
  if (!hold) return undefined;
  // A sign-in that raced the hold may have left a session, which must not start working now.
  await change.db.deleteFrom('sessions').where('accountId', '=', account.id).execute();
  change.audit(holdReleased, account, { kind, note }, hold.id);
  change.schedule('reconcile-at-once', account.id);
  return hold;
}
