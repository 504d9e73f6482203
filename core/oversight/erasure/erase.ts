import { sql, type RawBuilder } from 'kysely';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { particularsErased } from '../../platform/audit/events.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { erasureOrdered } from './events.ts';
import { retentionEnds } from './order.ts';

const NAMELESS = 'Dados apagados';

/** Rows that are only about the person. */
const DELETED = [
  'password_history',
  'password_states',
  'questionnaires',
  'second_factors',
  'failed_attempts',
  'last_binds',
  'oddities',
  'gates',
];

/** Records that stay, for counts and for other people's history, without their free text. */
const BLANKED = {
  holds: sql`note = null, diagnostic = null`,
  departures: sql`note = null, settlement_note = null, ended = '{}'`,
  transfers: sql`note = null, decision_note = null`,
  access_requests: sql`justification = '', decisions = (
    select coalesce(jsonb_agg(decision || '{"note":null}'), '[]') from jsonb_array_elements(decisions) decision)`,
  grants: sql`justification = null, end_note = null`,
  review_items: sql`note = null`,
  drift_findings: sql`note = null, endorsement = null`,
  duty_exceptions: sql`reason = ''`,
};

/** Under the account's lock. If the person has come back since the order, nothing is owed. */
export async function eraseAccount(permit: Permit, accountId: string): Promise<void> {
  const isOwed = async (services: Permit) =>
    (await retentionEnds(services, [accountId])).has(accountId);
  if (!(await isOwed(permit))) return;
  const { entryId } = await requireAccount(permit, accountId);
  for (const entry of (await permit.directory.readAccounts([entryId ?? ''])).values()) {
    await permit.directory.deleteAccount(entry);
  }
  await commit(permit, async (change) => {
    const account = await lockAccount(change, accountId);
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

async function eraseRecords({ db, now }: Change, { id, cpf }: Account): Promise<void> {
  const run = (statement: RawBuilder<unknown>) => statement.execute(db);
  for (const table of DELETED)
    await run(sql`delete from ${sql.table(table)} where account_id = ${id}`);
  for (const [table, blanks] of Object.entries(BLANKED)) {
    await run(sql`update ${sql.table(table)} set ${blanks} where account_id = ${id}`);
  }
  await run(sql`update substitutions set note = null where ${id} in (holder_id, substitute_id)`);
  await run(sql`update roster_rows set name = null, cpf = null, note = null, result_note = null
    where account_id = ${id} or cpf = ${cpf}`);

  const login = `apagado-${id.slice(0, 8)}`;
  const person = JSON.stringify({ id, login, name: NAMELESS });
  const renamed = (key: string) =>
    sql`case when decision -> ${key}::text ->> 'id' = ${id}::text
      then jsonb_build_object(${key}::text, ${person}::jsonb) else '{}' end`;
  await run(sql`update access_requests set decisions = (
      select jsonb_agg(decision || ${renamed('by')} || ${renamed('onBehalfOf')})
      from jsonb_array_elements(decisions) decision)
    where strpos(decisions::text, ${id}::text) > 0`);

  const nothing = { email: null, employeeNumber: null, cpf: null, dn: '', dnKey: '', search: '' };
  await db
    .updateTable('accounts')
    .set({ ...nothing, login, loginKey: loginKey(login), name: NAMELESS, fingerprint: '' })
    .set({ erasedAt: now, observedAt: now, removedAt: sql`coalesce(removed_at, ${now})` })
    .where('id', '=', id)
    .execute();
  // The change of name has just been remembered by a trigger.
  await run(sql`delete from former_names where account_id = ${id}`);
}
