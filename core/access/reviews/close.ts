import { lockAccounts } from '../../identity/accounts/lock.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { formatDay } from '../../platform/common/days.ts';
import { requiredText } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can, type Place } from '../../platform/permissions/scope.ts';
import { grantsById } from '../grants/grants.ts';
import { endGrants } from '../grants/lifecycle.ts';
import { tellRevoked } from '../grants/tell-revoked.ts';
import { askReviewers } from './emails.ts';
import { reviewCancelled, reviewFinished } from './events.ts';
import { countOf, selectPending, talliesOf } from './items.ts';
import { lockReview, requireReview } from './reviews.ts';
import type { Review, ReviewItem } from './tables.ts';

export const ITEMS_PER_BATCH = 100;

/**
 * Runs after each answer, at the reminder and at the deadline. Past the deadline it does one batch and
 * schedules itself again, behind whatever else waits in its lane.
 */
export async function settleReview(permit: Permit, id: string): Promise<void> {
  await commit(permit, async (change) => {
    const review = await lockReview(change, id, 'alone');
    if (review.state !== 'OPEN') return;
    const { deadlineAt, remindAt } = review;
    const batch = await selectPending(change)
      .where('reviewId', '=', id)
      .limit(ITEMS_PER_BATCH)
      .execute();
    if (batch.length === 0) return finish(change, review);
    if (deadlineAt <= change.now) {
      await applyUnanswered(change, review, batch);
      return change.schedule('settle-review', id);
    }
    if (remindAt && remindAt > change.now) return change.schedule('settle-review', id, remindAt);
    if (remindAt) {
      await change.db.updateTable('reviews').set({ remindAt: null }).where('id', '=', id).execute();
      await askReviewers(change, review, 'Lembrete: ');
    }
    change.schedule('settle-review', id, deadlineAt);
  });
}

/**
 * Revokes or keeps the unanswered items, as the campaign says. Keeping one this way is not an
 * approval: a legacy grant still awaits review afterwards.
 */
async function applyUnanswered(change: Change, review: Review, batch: ReviewItem[]): Promise<void> {
  await lockAccounts(
    change,
    batch.map(({ accountId }) => accountId),
  );
  const items = await selectPending(change)
    .where('reviewItems.id', '=', anyOf(idsOf(batch)))
    .execute();
  const revokes = review.unanswered === 'REVOKE';
  await change.db
    .updateTable('reviewItems')
    .set({ outcome: revokes ? 'REVOKED_UNANSWERED' : 'KEPT_UNANSWERED', decidedAt: change.now })
    .where('id', '=', anyOf(idsOf(items)))
    .execute();
  if (!revokes) return;
  const why = `Sem resposta na revisão de ${review.title} até ${formatDay(review.lastDay)}`;
  const grants = await grantsById(
    change,
    items.map(({ grantId }) => grantId),
  );
  await tellRevoked(change, await endGrants(change, [...grants.values()], 'REVIEW', why));
}

async function finish(change: Change, { id, title, unitCode, unanswered }: Review): Promise<void> {
  await change.db
    .updateTable('reviews')
    .set({ state: 'FINISHED', closedAt: change.now })
    .where('id', '=', id)
    .execute();
  const tally = (await talliesOf(change, [id])).get(id) ?? [];
  const detail = {
    title,
    kept: countOf(tally, 'KEPT'),
    revoked: countOf(tally, 'REVOKED'),
    unanswered: countOf(tally, 'KEPT_UNANSWERED', 'REVOKED_UNANSWERED'),
    fate: unanswered,
  };
  change.audit(reviewFinished, { unitCode }, detail, id);
}

/** An owner cannot call off a review that security asked of them. */
function placeToCancel({ unitCode, systemId, startedByOwner }: Review): Place {
  return startedByOwner && systemId ? { unitCode, systemId } : { unitCode };
}

export function canCancel(review: Review, actor: Actor): boolean {
  return review.state === 'OPEN' && can(actor, 'review:start', placeToCancel(review));
}

/** The answers given so far stand, and nothing happens to the other grants. */
export async function cancelReview(context: Context, id: string, why: string): Promise<Review> {
  await authorize(context, 'review:start');
  const found = await requireReview(context, id);
  const permit = await authorize(context, 'review:start', placeToCancel(found));
  const note = requiredText('note', why);
  return commit(permit, async (change) => {
    const review = await change.db
      .updateTable('reviews')
      .set({ state: 'CANCELLED', closedAt: change.now, cancelNote: note })
      .where('id', '=', found.id)
      .where('state', '=', 'OPEN')
      .returningAll()
      .executeTakeFirst();
    if (!review)
      throw conflict({ pt: 'Esta revisão já terminou.', en: 'This review is over already.' });
    change.audit(
      reviewCancelled,
      { unitCode: review.unitCode },
      { title: review.title, note },
      review.id,
    );
    return review;
  });
}
