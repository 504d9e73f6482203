import { sql, type RawBuilder } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { erasedPerson } from '../../identity/accounts/erase.ts';
import type { Change } from '../../platform/commit.ts';

/** Blanks the person's own requests, and takes their name out of the decisions that they made. */
export async function eraseFromRequests({ db }: Change, { id }: Account): Promise<void> {
  await sql`
    update access_requests set justification = '', decisions = (
      select coalesce(jsonb_agg(decision || '{"note":null}'), '[]')
      from jsonb_array_elements(decisions) decision)
    where account_id = ${id}`.execute(db);

  const person = JSON.stringify(erasedPerson(id));
  const renamed = (key: string): RawBuilder<unknown> => sql`
    case when decision -> ${key}::text ->> 'id' = ${id}::text
      then jsonb_build_object(${key}::text, ${person}::jsonb) else '{}' end`;
  await sql`
    update access_requests set decisions = (
      select jsonb_agg(decision || ${renamed('by')} || ${renamed('onBehalfOf')})
      from jsonb_array_elements(decisions) decision)
    where strpos(decisions::text, ${id}::text) > 0`.execute(db);
}
