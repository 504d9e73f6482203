import { sql } from 'kysely';
import type { Day } from '../../platform/common/days.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { OUTSIDE_KINDS } from './kinds.ts';

/** When an account's access ends, and which fact decides it. */
export interface AccessEnd {
  lastDay: Day;
  at: Date;
  reason: 'NOTICE' | 'OWN_DAY' | 'CONTRACT' | 'DEPARTED';
}

/** A time without access, until the person's contract starts. */
export interface AccessWait {
  closedFrom: Date;
  opensAt: Date;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** A view of every scheduled notice and every last day on a contract. */
    accessEnds: AccessEnd & { accountId: string; onlyForOutsiders: boolean };
    /** A view of everyone who was put on a contract before its start. */
    accessWaits: AccessWait & { accountId: string };
  }
}

/**
 * Each account's coming end: the first of its notice, its own last day and its contract's.
 * A contract does not end the access of someone since hired as staff, unless `ofAnyKind` is set.
 */
export async function accessEnds(
  { db }: Services,
  accountIds: readonly string[],
  { ofAnyKind = false }: { ofAnyKind?: boolean } = {},
): Promise<Map<string, AccessEnd>> {
  const { rows } = await sql<AccessEnd & { accountId: string }>`
    select distinct on (account_id) account_id, at, last_day, reason
    from access_ends join accounts on accounts.id = account_id
    where account_id = any(${accountIds})
      and (${ofAnyKind} or not only_for_outsiders or kind = any(${OUTSIDE_KINDS}))
    order by account_id, at, only_for_outsiders`.execute(db);
  return new Map(rows.map(({ accountId, ...end }) => [accountId, end]));
}

/** The same, as instants. */
export async function comingEnds(
  ...request: Parameters<typeof accessEnds>
): Promise<Map<string, Date>> {
  return new Map([...(await accessEnds(...request))].map(([id, { at }]) => [id, at]));
}

/** The waits that are not over. As with an end, a contract does not hold back staff. */
export async function accessWaits(
  { db, clock }: Services,
  accountIds: readonly string[],
): Promise<Map<string, AccessWait>> {
  const { rows } = await sql<AccessWait & { accountId: string }>`
    select account_id, closed_from, opens_at
    from access_waits join accounts on accounts.id = account_id
    where account_id = ${anyOf(accountIds)} and opens_at > ${clock.now()}
      and kind = any(${OUTSIDE_KINDS})`.execute(db);
  return new Map(rows.map(({ accountId, ...wait }) => [accountId, wait]));
}
