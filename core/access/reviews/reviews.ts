import type { Change } from '../../platform/commit.ts';
import { asId } from '../../platform/common/input.ts';
import { notFound } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize, deny, OUT_OF_SCOPE } from '../../platform/permissions/authorize.ts';
import { underUnit } from '../../platform/permissions/scope.ts';
import { ITEM_STATE, itemInScope, selectItems, selectPending, selectReadable } from './items.ts';
import type { Review, ReviewItem, ReviewItemState } from './tables.ts';

export async function requireReview({ db }: Services, id: string): Promise<Review> {
  const review = await db
    .selectFrom('reviews')
    .selectAll()
    .where('id', '=', asId(id))
    .executeTakeFirst();
  if (review) return review;
  throw notFound({ pt: 'Esta revisão não existe.', en: 'There is no such review.' });
}

/**
 * Take this lock before any account's lock. Answering takes it in shared mode; closing and
 * cancelling take it exclusively.
 */
export async function lockReview(
  { db }: Change,
  id: string,
  mode: 'shared' | 'alone',
): Promise<Review> {
  const query = db.selectFrom('reviews').selectAll().where('id', '=', id);
  return (mode === 'shared' ? query.forShare() : query.forNoKeyUpdate()).executeTakeFirstOrThrow();
}

/** A campaign is open to whoever may read at least one of its items. */
export async function getReview(context: Context, id: string): Promise<Review> {
  await authorize(context, 'review:read');
  const review = await requireReview(context, id);
  const isReadable = await selectItems(context)
    .where('reviewId', '=', review.id)
    .where(itemInScope(context.actor, 'review:read'))
    .limit(1)
    .executeTakeFirst();
  return isReadable ? review : deny(context, 'review:read', undefined, OUT_OF_SCOPE);
}

export async function listReviews(
  context: Context,
  request: ListRequest<{ state: Review['state']; awaitingMe: boolean }>,
): Promise<Page<Review>> {
  const { db, actor } = await authorize(context, 'review:read');
  const { state, awaitingMe } = request.filter ?? {};
  const items = awaitingMe
    ? selectPending(context)
        .where(itemInScope(actor, 'review:decide'))
        .where('reviewItems.accountId', 'is distinct from', actor.person?.id ?? null)
        .clearSelect()
        .select('reviewId')
    : db.selectFrom('reviewItems').select('reviewId').where(itemInScope(actor, 'review:read'));
  let query = db
    .selectFrom('reviews')
    .selectAll()
    .where('id', 'in', items)
    .orderBy('closedAt', (by) => by.desc().nullsFirst())
    .orderBy('deadlineAt')
    .orderBy('id');
  if (state) query = query.where('state', '=', state);
  return pageOf(db, query, request);
}

export async function listReviewItems(
  context: Context,
  reviewId: string,
  request: ListRequest<{ states: ReviewItemState[]; unitCode: string; q: string }>,
): Promise<Page<ReviewItem>> {
  const { id } = await getReview(context, reviewId);
  const { states, unitCode, q } = request.filter ?? {};
  let query = selectReadable(context, id, q).where(underUnit(unitCode, 'reviewItems.unitCode'));
  if (states) query = query.where(ITEM_STATE, '=', anyOf(states));
  return pageOf(context.db, query, request);
}
