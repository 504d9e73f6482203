import { sql } from 'kysely';
import { signedIn } from '../core/credentials/sign-in/events.ts';
import type { World } from './world.ts';

export const EVENTS_PER_ACCOUNT = 20;

/**
 * A year of past: sign-ins spread over all accounts, and a released hold for one in fifty. The events
 * carry no real hashes, so a checkpoint is signed over them and nothing verifies them again.
 */
export async function addHistory(
  { system, people }: World,
  eventsPerAccount = EVENTS_PER_ACCOUNT,
): Promise<void> {
  const { db, signer, clock } = system;
  const events = people.size * eventsPerAccount;
  await db.transaction().execute(async (transaction) => {
    const head = await transaction
      .selectFrom('auditHead')
      .select(['id', 'hash'])
      .forUpdate()
      .executeTakeFirstOrThrow();
    await sql`
      with person as materialized (
        select id, unit_code, row_number() over () - 1 place,
          json_build_object('id', id, 'login', login, 'name', name) named from accounts)
      insert into audit_events
        (id, at, action, outcome, actor_kind, actor_id, subject_id, unit_code, particulars, particulars_digest, hash)
      select ${head.id}::bigint + n, now() - interval '365 days' * (1 - n::float / ${events}), ${signedIn.action}, 'DONE',
        'PERSON', id, id, unit_code,
        json_build_object('actor', named, 'subject', named, 'address', '192.0.2.1', 'detail', '{}'::json),
        ${head.hash}, ${head.hash}
      from (select round * ${people.size} + place + 1 n, person.*
        from generate_series(0, ${eventsPerAccount - 1}::int) round, lateral (select * from person offset 0) person) _
      `.execute(transaction);
    const id = head.id + events;
    await transaction.updateTable('auditHead').set({ id }).execute();
    await transaction
      .insertInto('auditCheckpoints')
      .values(signer.sign({ id, hash: head.hash, at: clock.now() }))
      .execute();
  });
  await sql`
    insert into holds (account_id, kind, reason, state, proof, recorded_at, applied_at, verified_at, released_at)
    select id, 'COMPROMISE', 'LOSS', 'RELEASED', 'BIND_REFUSED', past, past, past, past + interval '1 hour'
    from (select id, now() - interval '365 days' * random() past from accounts limit ${people.size / 50}) _`.execute(
    db,
  );
  await sql`vacuum analyze`.execute(db);
  await sql`checkpoint`.execute(db);
}
