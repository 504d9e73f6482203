import { sql, type RawBuilder } from 'kysely';
import type { Services } from '../../platform/context.ts';
import { isLocked } from '../../platform/database/locks.ts';
import { isDue } from '../../platform/tasks/tasks.ts';
import { isBeating, secondsAhead } from './beats.ts';

export const DELAY_CAUSES = [
  'NO_WORKER',
  'DIRECTORY',
  'FAILING',
  'LOCK_HELD',
  'CLOCK',
  'QUEUED',
] as const;

/** The emergency tasks that are overdue for one cause. */
export interface Delay {
  cause: (typeof DELAY_CAUSES)[number];
  tasks: number;
  /** Those of the tasks whose account is held. The others are such as an unlock. */
  blocks: number;
  oldestSeconds: number;
}

const OVERDUE_SECONDS = 5;
/** A smaller difference may be only the time that a statement took to arrive. */
export const CLOCK_TOLERANCE_SECONDS = 2;

/** Between the fastest and the slowest clock, among the running workers and this process. */
export function clockDifference(now: Date): RawBuilder<number> {
  return sql`(select max(ahead) - min(ahead) from (
    select seconds_ahead ahead from worker_beats where ${isBeating}
    union all select ${secondsAhead(now)}) clocks)`;
}

/** Longest first. A new hold's wait goes by PostgreSQL's clock, as its receipt does. */
export async function readDelays({ db, clock, features }: Services): Promise<Delay[]> {
  const now = clock.now();
  const kinds = features.taskKinds(
    ({ lane, onAccount }) => onAccount && (lane === 'emergency' || lane === 'bulk'),
  );
  // `offset 0` picks the kinds before the cast: other tasks' subjects are not ids.
  const { rows } = await sql<Delay>`
    select cause, count(*) tasks, count(*) filter (where is_held) blocks, max(seconds) oldest_seconds
    from (
      select is_held,
        extract(epoch from coalesce(statement_timestamp() - unproven_since, ${now} - due_at))::float8 seconds,
        case
          when not exists (select from worker_beats where ${isBeating}) then 'NO_WORKER'
          when failure ->> 'fault' in ('OTHER', 'RESTORED', 'READ_ONLY', 'PROTECTED') then 'FAILING'
          when failure is not null then 'DIRECTORY'
          when ${isLocked('account', sql`subject`)} then 'LOCK_HELD'
          when not at_once and ${clockDifference(now)} > ${CLOCK_TOLERANCE_SECONDS} then 'CLOCK'
          else 'QUEUED'
        end cause
      from (select * from tasks where kind = any(${kinds}) and ${isDue(now)} offset 0) urgent, lateral (
        select count(*) > 0 is_held, min(recorded_by_database) filter (where state <> 'VERIFIED') unproven_since
        from holds where account_id = subject::uuid and released_at is null) held
    ) due
    where seconds > ${OVERDUE_SECONDS}
    group by cause order by oldest_seconds desc`.execute(db);
  return rows;
}
