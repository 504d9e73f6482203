import { sql } from 'kysely';
import { isUnconfirmed } from '../../identity/roles/after-restore.ts';
import type { Services } from '../../platform/context.ts';

/** The accounts whose pending change would give access. A hold is never kept waiting. */
export async function withheldAmong({ db }: Services, accountIds: string[]): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    select id from unnest(${accountIds}::uuid[]) asked (id)
    where ${isUnconfirmed}
      and not exists (select from holds
        where account_id = asked.id and released_at is null and (state <> 'VERIFIED' or kind = 'DEPARTURE'))
      and (exists (select from group_orders where account_id = asked.id and wanted)
        or exists (select from entry_orders where account_id = asked.id and action = 'OPEN')
        or exists (select from gates where account_id = asked.id and barred)
          and not exists (select from holds where account_id = asked.id and released_at is null))`.execute(
    db,
  );
  return rows.map(({ id }) => id);
}
