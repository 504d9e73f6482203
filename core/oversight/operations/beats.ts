import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql, type RawBuilder } from 'kysely';
import type { Services } from '../../platform/context.ts';
import { STALL_MS, type Database } from '../../platform/database/database.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** One row for each running worker. Both figures go by PostgreSQL's clock. */
    workerBeats: { id: string; seenAt: Date; secondsAhead: number };
  }
}

const BEAT_MS = 2000;

/** A condition on `worker_beats`. */
export const isBeating = sql<boolean>`seen_at > statement_timestamp() - ${STALL_MS} * interval '1 ms'`;

/** How far `now` is ahead of PostgreSQL's clock. Read `now` once the connection is in hand. */
export function secondsAhead(now: Date): RawBuilder<number> {
  return sql`extract(epoch from ${now}::timestamptz - statement_timestamp())::float8`;
}

/** Tells the servers that this worker runs, and what its clock says. Returns what stops it. */
export async function startBeating({ db, clock, log }: Services): Promise<() => Promise<void>> {
  const id = randomUUID();
  const warn = (err: unknown): void => log.warn({ err }, 'Could not record that this worker runs');
  async function beat(connection: Database): Promise<void> {
    await sql`
      with gone as (delete from worker_beats where id <> ${id} and seen_at < now() - interval '1 hour')
      insert into worker_beats values (${id}, statement_timestamp(), ${secondsAhead(clock.now())})
      on conflict (id) do update set seen_at = excluded.seen_at, seconds_ahead = excluded.seconds_ahead`.execute(
      connection,
    );
  }
  const stopping = new AbortController();
  async function loop(): Promise<void> {
    while (await sleep(BEAT_MS, true, { signal: stopping.signal }).catch(() => false)) {
      await db.connection().execute(beat).catch(warn);
    }
    await db.deleteFrom('workerBeats').where('id', '=', id).execute().catch(warn);
  }
  await db.connection().execute(beat).catch(warn);
  const ended = loop();
  return () => {
    stopping.abort();
    return ended;
  };
}
