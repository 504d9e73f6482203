import { sql } from 'kysely';
import { commit, type Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { LoggedBind } from '../../platform/directory/directory.ts';
import { dnKey } from '../../platform/directory/dn.ts';
import type { Permit } from '../../platform/permissions/permit.ts';

/** A bind, with the account that its DN names, if any. */
type Bind = LoggedBind & { account: { id: string; unitCode: string | null } | undefined };

/** Copies what is new in the directory's log of binds. Each page is stored with its cursor. */
export async function readBindLog(permit: Permit): Promise<void> {
  const { scanBinds } = permit.directory;
  if (!scanBinds) return;
  const known = await permit.db.selectFrom('bindLogCursor').select('cursor').executeTakeFirst();
  // Before the first sync no DN names an account, and every attempt would be filed as unknown.
  if (!(await permit.db.selectFrom('syncCursor').select('syncedAt').executeTakeFirst())) return;

  let cursor = known?.cursor ?? null;
  for await (const page of scanBinds(cursor)) {
    ({ cursor } = page);
    await commit(permit, async (change) => {
      const binds = await identify(change, page.binds);
      await storeRefusals(change, binds);
      await storeUses(change, binds);
      await saveCursor(change, cursor);
    });
  }
  await saveCursor(permit, cursor);
}

async function identify({ db }: Services, binds: LoggedBind[]): Promise<Bind[]> {
  const accounts = await db
    .selectFrom('accounts')
    .select(['id', 'unitCode', 'dnKey'])
    .where('dnKey', '=', anyOf(binds.map(({ dn }) => dnKey(dn))))
    .where('removedAt', 'is', null)
    .execute();
  const byDn = indexBy(accounts, (account) => account.dnKey);
  return binds.map((bind) => ({ ...bind, account: byDn.get(dnKey(bind.dn)) }));
}

/**
 * Skips Guarita's own binds: sign-ins are recorded separately, and a probe is not a person's
 * attempt.
 */
async function storeRefusals({ db }: Change, binds: Bind[]): Promise<void> {
  const rows = binds
    .filter(({ outcome, byGuarita }) => outcome === 'REFUSED' && !byGuarita)
    .map(({ id, at, address, account }) => ({
      at,
      accountId: account?.id ?? null,
      unitCode: account?.unitCode ?? null,
      cause: account ? 'refused-bind' : 'unknown-login',
      address,
      logId: id,
    }));
  if (rows.length === 0) return;
  await sql`
    insert into failed_attempts (at, account_id, unit_code, source, cause, address, log_id)
    select at, account_id, unit_code, 'DIRECTORY', cause, address, log_id
    from ${recordSet('failedAttempts', rows)} on conflict do nothing`.execute(db);
}

/** When each account was last used, and from where if it is a device's (Art. 8 §3). */
async function storeUses({ db }: Change, binds: Bind[]): Promise<void> {
  const rows = binds.flatMap(({ outcome, account, at, address }) =>
    outcome === 'ACCEPTED' && account ? { accountId: account.id, lastAt: at, address } : [],
  );
  await sql`
    with used as (select * from ${recordSet('equipmentBinds', rows)}), latest as (
      insert into last_binds select account_id, max(last_at) from used group by 1
      on conflict (account_id) do update set at = greatest(last_binds.at, excluded.at))
    insert into equipment_binds
    select account_id, address, max(last_at) from used join accounts on id = account_id
    where kind = 'EQUIPMENT' and address is not null group by 1, 2
    on conflict (account_id, address) do update
      set last_at = greatest(equipment_binds.last_at, excluded.last_at)`.execute(db);
}

async function saveCursor({ db, clock }: Services, cursor: string | null): Promise<void> {
  const row = { cursor, readAt: clock.now() };
  await db
    .insertInto('bindLogCursor')
    .values(row)
    .onConflict((conflict) => conflict.column('onlyRow').doUpdateSet(row))
    .execute();
}
