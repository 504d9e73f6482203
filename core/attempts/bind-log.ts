import { sql } from 'kysely';
import { commit, type Change } from '../commit.ts';
import { indexBy } from '../common/collections.ts';
import type { Services } from '../context.ts';
import { anyOf } from '../database/database.ts';
import { recordSet } from '../database/records.ts';
import type { LoggedBind } from '../directory/directory.ts';
import { dnKey } from '../directory/dn.ts';
import type { Permit } from '../permissions/permit.ts';

/** A bind by another application, with the account that its DN names, if any. */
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
      await storeRefusals(change, await identify(change, page.binds));
      await saveCursor(change, cursor);
    });
  }
  await saveCursor(permit, cursor);
}

/** Guarita's own binds are left out: it records a sign-in itself, and a probe is nobody's attempt. */
async function identify({ db }: Services, logged: LoggedBind[]): Promise<Bind[]> {
  const binds = logged.filter(({ byGuarita }) => !byGuarita);
  const accounts = await db
    .selectFrom('accounts')
    .select(['id', 'unitCode', 'dnKey'])
    .where('dnKey', '=', anyOf(binds.map(({ dn }) => dnKey(dn.replaceAll('\0', '')))))
    .where('removedAt', 'is', null)
    .execute();
  const byDn = indexBy(accounts, (account) => account.dnKey);
  return binds.map((bind) => ({ ...bind, account: byDn.get(dnKey(bind.dn)) }));
}

async function storeRefusals({ db }: Change, binds: Bind[]): Promise<void> {
  const rows = binds
    .filter(({ outcome }) => outcome === 'REFUSED')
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

async function saveCursor({ db, clock }: Services, cursor: string | null): Promise<void> {
  const row = { cursor, readAt: clock.now() };
  await db
    .insertInto('bindLogCursor')
    .values(row)
    .onConflict((conflict) => conflict.column('onlyRow').doUpdateSet(row))
    .execute();
}
