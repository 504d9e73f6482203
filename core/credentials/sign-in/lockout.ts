import { sql } from 'kysely';
import { after } from '../../platform/common/clock.ts';
import type { Context, Services } from '../../platform/context.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Wrong attempts at the console. The directory counts its own. */
    lockouts: { accountId: string; attempts: number; endsAt: Date | null };
  }
}

/** Art. 10. */
export const MAX_ATTEMPTS = 5;
export const LOCKOUT = { minutes: 30 };

/**
 * Counts an attempt before it is judged, so parallel guesses get no extra tries. False while the
 * account is locked out.
 */
export async function reserveAttempt({ db, clock }: Services, accountId: string): Promise<boolean> {
  const now = clock.now();
  const attempts = sql`case when lockouts.ends_at is null then lockouts.attempts + 1 else 1 end`;
  const { rows } = await sql`
    insert into lockouts (account_id, attempts) values (${accountId}, 1)
    on conflict (account_id) do update set attempts = ${attempts},
      ends_at = case when ${attempts} >= ${MAX_ATTEMPTS} then ${after(now, LOCKOUT)}::timestamptz end
    where lockouts.ends_at is null or lockouts.ends_at <= ${now}
    returning attempts`.execute(db);
  return rows.length > 0;
}

/** Undoes `reserveAttempt`, for an attempt that was right or that could not be checked. */
export async function returnAttempt({ db }: Services, accountId: string): Promise<void> {
  await db
    .updateTable('lockouts')
    .set({ attempts: sql`greatest(attempts - 1, 0)`, endsAt: null })
    .where('accountId', '=', accountId)
    .execute();
}

/**
 * Resets the count of wrong attempts, except when a person with a second factor acts on their own
 * account. Confirming or changing a password proves only the password, and the count may come from
 * wrong codes.
 */
export async function clearLockout({ db, actor }: Context, accountId: string): Promise<void> {
  const factor = db.selectFrom('secondFactors').select('accountId');
  await db
    .deleteFrom('lockouts')
    .where('accountId', '=', accountId)
    .$if(actor.person?.id === accountId, (own) =>
      own.where('accountId', 'not in', factor.where('accountId', '=', accountId)),
    )
    .execute();
}
