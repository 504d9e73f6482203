import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { matching } from '../../identity/accounts/search.ts';
import { after } from '../../platform/common/clock.ts';
import type { Context } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';
import { FIRST_REMINDER } from './advance.ts';
import { isEnforced } from './enforcement.ts';
import { standings } from './standing.ts';

interface DueCounts {
  due: number;
  dueWithoutMailbox: number;
  dueSoon: number;
}

export interface Enforcement {
  enabled: boolean;
  /** Counting reads every account, so it runs only when asked for, and at most once. */
  counts(): Promise<DueCounts>;
}

export interface UnitCounts {
  unitCode: string | null;
  weak: number;
  sound: number;
  neverAssessed: number;
  due: number;
}

const countWhere = (condition: unknown) => sql<number>`count(*) filter (where ${condition})`;

export async function getEnforcement(context: Context): Promise<Enforcement> {
  const permit = await authorize(context, 'password:read-due');
  let counts: Promise<DueCounts> | undefined;
  return { enabled: await isEnforced(permit), counts: () => (counts ??= countDue(permit)) };
}

async function countDue(permit: Permit): Promise<DueCounts> {
  const { actor, clock } = permit;
  const now = clock.now();
  const { query, dueBy, inUse } = await standings(permit);
  return query
    .clearSelect()
    .select([
      countWhere(dueBy(now)).as('due'),
      countWhere(sql`email is null and ${dueBy(now)}`).as('dueWithoutMailbox'),
      countWhere(sql`not ${dueBy(now)}`).as('dueSoon'),
    ])
    .where(inScope(actor, 'password:read-due', 'accounts.unitCode'))
    .where(dueBy(after(now, FIRST_REMINDER)))
    .where(inUse)
    .executeTakeFirstOrThrow();
}

/** Counts only: which account has a weak password is shown to nobody. */
export async function countPasswords(context: Context): Promise<UnitCounts[]> {
  const { clock } = await authorize(context, 'password:read');
  const { query, dueBy, inUse } = await standings(context);
  return query
    .clearSelect()
    .select([
      'accounts.unitCode',
      countWhere(sql`verdict = 'WEAK'`).as('weak'),
      countWhere(sql`verdict = 'SOUND'`).as('sound'),
      countWhere(sql`verdict is null`).as('neverAssessed'),
      countWhere(dueBy(clock.now())).as('due'),
    ])
    .where(inUse)
    .groupBy('accounts.unitCode')
    .orderBy('accounts.unitCode')
    .execute();
}

export async function listPasswordsDue(
  context: Context,
  request: ListRequest<{
    withinDays: number;
    unitCode: string;
    withoutMailbox: boolean;
    q: string;
  }>,
): Promise<Page<Account>> {
  const { db, actor, clock } = await authorize(context, 'password:read-due');
  const { withinDays, unitCode, withoutMailbox, q } = request.filter ?? {};
  const { query, termEndsAt, dueBy, inUse } = await standings(context);
  const days = Math.min(Math.max(withinDays ?? 0, 0), 366);
  const due = query
    .where(inScope(actor, 'password:read-due', 'accounts.unitCode'))
    .where(underUnit(unitCode, 'accounts.unitCode'))
    .where(matching(q))
    .where(dueBy(after(clock.now(), { days })))
    .where(inUse)
    .orderBy(sql`${termEndsAt} nulls first`)
    .orderBy('accounts.id');
  return pageOf(db, withoutMailbox ? due.where('email', 'is', null) : due, request);
}
