import type { Selectable } from 'kysely';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import type { HoldProof, HoldState } from './tables.ts';

/** A reason why an account must not sign in, and its receipt. */
export type Hold = Selectable<Tables['holds']>;

/**
 * Every hold but a suspension replaces the password. A suspended person is expected back, and keeps
 * theirs.
 */
export function replacesPassword({ kind }: Pick<Hold, 'kind'>): boolean {
  return kind !== 'SUSPENSION';
}

export async function holdsById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, Hold>> {
  const query = db.selectFrom('holds').selectAll();
  return indexBy(await query.where('id', '=', anyOf(ids.map(asId))).execute(), ({ id }) => id);
}

/** The holds in force on each account, oldest first. */
export async function activeHoldsOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Hold[]>> {
  const holds = await db
    .selectFrom('holds')
    .selectAll()
    .where('accountId', '=', anyOf(accountIds))
    .where('releasedAt', 'is', null)
    .orderBy('recordedAt')
    .execute();
  return groupBy(holds, ({ accountId }) => accountId);
}

/** The state in which each proof leaves a hold. */
export const STATE_AFTER: Record<HoldProof, HoldState> = {
  BIND_REFUSED: 'VERIFIED',
  READ_BACK: 'VERIFIED',
  ENTRY_GONE: 'VERIFIED',
  BIND_ACCEPTED: 'NOT_ENFORCED',
  NO_POLICY: 'NOT_ENFORCED',
  UNCONFIRMED: 'APPLIED',
};
