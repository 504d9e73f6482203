import { sql, type JSONColumnType } from 'kysely';
import { indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { Gate } from '../../platform/directory/directory.ts';

/** Kept for as long as Guarita restricts an entry, so that it undoes only what it did. */
export interface GateRecord {
  accountId: string;
  /** What the entry would hold without Guarita. */
  found: Gate;
  /** The gate that Guarita last confirmed, followed by any it has tried to write since. */
  ours: Gate[];
  barred: boolean;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    gates: Omit<GateRecord, 'found' | 'ours'> & {
      found: JSONColumnType<Gate>;
      ours: JSONColumnType<Gate[]>;
    };
  }
}

export async function gateRecordsOf(
  { db }: Services,
  accountIds: string[],
): Promise<Map<string, GateRecord>> {
  const query = db.selectFrom('gates').selectAll().where('accountId', '=', anyOf(accountIds));
  return indexBy(await query.execute(), ({ accountId }) => accountId);
}

export async function storeGateRecords({ db }: Services, records: GateRecord[]): Promise<void> {
  if (records.length === 0) return;
  await sql`
    insert into gates select * from ${recordSet('gates', records)}
    on conflict (account_id) do update
      set (found, ours, barred) = (excluded.found, excluded.ours, excluded.barred)`.execute(db);
}

export async function dropGateRecords({ db }: Services, accountIds: string[]): Promise<void> {
  if (accountIds.length === 0) return;
  await db.deleteFrom('gates').where('accountId', '=', anyOf(accountIds)).execute();
}
