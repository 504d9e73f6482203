import { sql } from 'kysely';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { tableRules } from '../../identity/accounts/table-rules.ts';
import { particularsErased } from '../../platform/audit/events.ts';
import { sealEvents } from '../../platform/audit/seal.ts';
import { commit, type Change } from '../../platform/commit.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { erasureOrdered } from './events.ts';
import { retentionEnds } from './order.ts';

/** Under the account's lock. If the person has come back since the order, nothing is owed. */
export async function eraseAccount(permit: Permit, accountId: string): Promise<void> {
  const isOwed = async (services: Permit) =>
    (await retentionEnds(services, [accountId])).has(accountId);
  if (!(await isOwed(permit))) return;
  const { entryId } = await requireAccount(permit, accountId);
  for (const entry of (await permit.directory.readAccounts([entryId ?? ''])).values()) {
    await permit.directory.deleteAccount(entry);
  }
  await sealEvents(permit.db);
  await commit(permit, async (change) => {
    const account = await lockAccount(change, accountId);
    const queued =
      await sql`select from audit_queue where strpos(events::text, ${accountId}) > 0 limit 1`.execute(
        change.db,
      );
    if (queued.rows.length > 0) throw new Error('Some of the events to erase are not sealed yet');
    if (!(await isOwed(change))) return;
    const eventIds = await eraseEvents(change, account);
    await eraseRecords(change, account);
    change.audit(particularsErased, null, { eventIds });
  });
}

/** Every event about the person, by them, or that has their full name where it can be nobody else's. */
async function eraseEvents({ db }: Change, { id, name }: Account): Promise<number[]> {
  const { rows } = await sql<{ id: number }>`
    update audit_events set particulars = ''
    where particulars <> '' and action <> ${particularsErased.action}
      and not (action = ${erasureOrdered.action} and subject_id = ${id})
      and (${id} in (subject_id, actor_id, on_behalf_of_id) or strpos(particulars, ${id}::text) > 0
        or strpos(particulars, ${JSON.stringify(name).slice(1, -1)}) > 0 and ${name.includes(' ')}
          and not exists (select from accounts where strpos(name, ${name}) > 0 and id <> ${id}))
    returning id`.execute(db);
  return rows.map((event) => event.id);
}

async function eraseRecords(change: Change, account: Account): Promise<void> {
  for (const [name, { onErasure }] of tableRules(change)) {
    if (onErasure === 'keep') continue;
    if (typeof onErasure === 'function') {
      await onErasure(change, account);
      continue;
    }
    const table = sql.table(name);
    const statement =
      onErasure === 'delete'
        ? sql`delete from ${table}`
        : sql`update ${table} set ${onErasure.blank}`;
    await sql`${statement} where account_id = ${account.id}`.execute(change.db);
  }
}
