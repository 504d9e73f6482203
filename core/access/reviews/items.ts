import { sql, type RawBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { matching } from '../../identity/accounts/search.ts';
import { groupBy } from '../../platform/common/collections.ts';
import type { Maybe } from '../../platform/common/input.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';
import { inScope } from '../../platform/permissions/scope.ts';
import type { ReviewItem, ReviewItemState } from './tables.ts';

type Joined = 'reviewItems' | 'reviews' | 'grants';

export type Tally = { state: ReviewItemState; count: number }[];

/**
 * Computed in the query and not stored, so that code which ends or restores a grant need not know
 * about reviews.
 */
export const ITEM_STATE = sql<ReviewItemState>`coalesce(review_items.outcome, case
  when reviews.state = 'CANCELLED' and (grants.ended_at is null or grants.ended_at > reviews.closed_at)
    then 'CANCELLED'
  when reviews.state = 'FINISHED' or grants.state = 'ENDED' then 'ENDED'
  else 'PENDING' end)`;

/** Every item, whoever asks. An operation adds its own check or scope. */
export function selectItems({ db }: Services): SelectQueryBuilder<Tables, Joined, ReviewItem> {
  return db
    .selectFrom('reviewItems')
    .innerJoin('reviews', 'reviews.id', 'reviewId')
    .innerJoin('grants', 'grants.id', 'grantId')
    .selectAll('reviewItems')
    .select(['deadlineAt', ITEM_STATE.as('state')]);
}

export function selectPending(services: Services): SelectQueryBuilder<Tables, Joined, ReviewItem> {
  return selectItems(services)
    .where('outcome', 'is', null)
    .where('reviews.state', '=', 'OPEN')
    .where('grants.state', '<>', 'ENDED');
}

export function itemInScope(actor: Actor, permission: Permission): RawBuilder<SqlBool> {
  return inScope(actor, permission, 'reviewItems.unitCode', 'reviewItems.systemId');
}

/** The items of a campaign that the actor may read, by the person's name. */
export function selectReadable(
  context: Context,
  reviewId: string,
  q?: Maybe<string>,
): SelectQueryBuilder<Tables, Joined | 'accounts', ReviewItem> {
  return selectItems(context)
    .innerJoin('accounts', 'accounts.id', 'reviewItems.accountId')
    .where('reviewId', '=', reviewId)
    .where(itemInScope(context.actor, 'review:read'))
    .where(matching(q))
    .orderBy('accounts.search')
    .orderBy('reviewItems.id');
}

/** How many of each campaign's items are in each state, among those that the actor may read. */
export async function talliesOf(
  context: Context,
  reviewIds: readonly string[],
): Promise<Map<string, Tally>> {
  const rows = await selectItems(context)
    .clearSelect()
    .select(['reviewId', ITEM_STATE.as('state'), sql<number>`count(*)`.as('count')])
    .where('reviewId', '=', anyOf(reviewIds))
    .where(itemInScope(context.actor, 'review:read'))
    .groupBy(['reviewId', ITEM_STATE])
    .execute();
  return groupBy(rows, ({ reviewId }) => reviewId);
}

export function countOf(tally: Tally, ...states: ReviewItemState[]): number {
  return tally.reduce((sum, { state, count }) => sum + (states.includes(state) ? count : 0), 0);
}

export function isRevoked({ state }: ReviewItem): boolean {
  return state === 'REVOKED' || state === 'REVOKED_UNANSWERED';
}
