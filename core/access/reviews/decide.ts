import { lockAccounts } from '../../identity/accounts/lock.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { groupBy, idsOf } from '../../platform/common/collections.ts';
import {
  asId,
  boundedList,
  optionalText,
  requiredText,
  type Maybe,
} from '../../platform/common/input.ts';
import { conflict, notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Actor, ScopedRole } from '../../platform/permissions/actor.ts';
import { authorize, deny, OUT_OF_SCOPE } from '../../platform/permissions/authorize.ts';
import { actingAs, can, rolesCovering } from '../../platform/permissions/scope.ts';
import { holdCatalogue } from '../catalogue/systems.ts';
import { grantsById } from '../grants/grants.ts';
import { endGrants, withRenewals } from '../grants/lifecycle.ts';
import { tellRevoked } from '../grants/tell-revoked.ts';
import { selectItems, selectPending } from './items.ts';
import { keepGrants } from './keep.ts';
import { lockReview, requireReview } from './reviews.ts';
import type { Review, ReviewDecision, ReviewItem } from './tables.ts';

interface Answer {
  reviewId: string;
  itemIds: string[];
  decision: ReviewDecision;
  note?: Maybe<string>;
}

const MAX_AT_ONCE = 200;

const NOT_ONES_OWN = {
  pt: 'Ninguém revisa o próprio acesso, nem o de quem está substituindo.',
  en: 'Nobody reviews their own grant, nor that of someone whom they stand in for.',
};

function roleToReview(item: ReviewItem, actor: Actor): ScopedRole | undefined {
  if (item.accountId === actor.person?.id) return undefined;
  const roles = rolesCovering(actor, 'review:decide', item);
  return roles.find(({ onBehalfOf }) => onBehalfOf?.id !== item.accountId);
}

export function canDecide(item: ReviewItem, { actor, clock }: Context): boolean {
  return item.state === 'PENDING' && clock.now() < item.deadlineAt && !!roleToReview(item, actor);
}

/** The first answer stands: items that were answered or that ended meanwhile are `skipped`. */
export async function decideReviewItems(
  context: Context,
  { reviewId, itemIds, decision, ...answer }: Answer,
): Promise<{ decided: number; skipped: number }> {
  const permit = await authorize(context, 'review:decide');
  const { actor } = context;
  const { id } = await requireReview(context, reviewId);
  const ids = boundedList('itemIds', itemIds.map(asId), MAX_AT_ONCE);
  const isNamed = ['reviewItems.id', '=', anyOf(ids)] as const;
  const items = await selectItems(context)
    .where('reviewId', '=', id)
    .where(...isNamed)
    .execute();
  if (items.length < ids.length) {
    throw notFound({
      pt: 'Há um item que não é desta revisão.',
      en: 'An item is not part of this review.',
    });
  }
  const barred = items.find((item) => !roleToReview(item, actor));
  if (barred) {
    const why = can(actor, 'review:decide', barred) ? NOT_ONES_OWN : OUT_OF_SCOPE;
    await deny(context, 'review:decide', { unitCode: barred.unitCode }, why);
  }
  const note = (decision === 'REVOKE' ? requiredText : optionalText)('note', answer.note);

  return commit(permit, async (change) => {
    const review = await lockReview(change, id, 'shared');
    await holdCatalogue(change);
    await lockAccounts(
      change,
      items.map(({ accountId }) => accountId),
    );
    if (review.state === 'CANCELLED' || review.deadlineAt <= change.now) {
      throw conflict({
        pt: 'Esta revisão foi cancelada ou passou do prazo, e não aceita mais respostas.',
        en: 'This review was cancelled or is past its deadline, and takes no more answers.',
      });
    }
    const pending = await selectPending(change)
      .where(...isNamed)
      .execute();
    if (pending.length === 0) {
      throw conflict({
        pt: 'Nada mudou: outra pessoa respondeu antes, ou o acesso já terminou.',
        en: 'Nothing changed: someone else answered first, or the grant has ended.',
      });
    }
    for (const [role, ofRole] of groupBy(pending, (item) => roleToReview(item, actor))) {
      await carryOut({ ...change, actor: actingAs(actor, role) }, review, ofRole, decision, note);
    }
    return { decided: pending.length, skipped: ids.length - pending.length };
  });
}

/**
 * Records the answer in every open campaign that includes the same grant, so that another campaign
 * does not revoke what was just kept. Revoking a grant revokes its renewals too.
 */
async function carryOut(
  change: Change,
  review: Review,
  items: ReviewItem[],
  decision: ReviewDecision,
  note: string | null,
): Promise<void> {
  const { db, actor, now } = change;
  const named = [
    ...(
      await grantsById(
        change,
        items.map(({ grantId }) => grantId),
      )
    ).values(),
  ];
  const grants = decision === 'KEEP' ? named : await withRenewals(change, named);
  const awaiting = await selectPending(change)
    .where('grantId', '=', anyOf(idsOf(grants)))
    .where('deadlineAt', '>', now)
    .execute();
  await db
    .updateTable('reviewItems')
    .set({
      outcome: decision === 'KEEP' ? 'KEPT' : 'REVOKED',
      decidedBy: actor.person?.id,
      onBehalfOf: actor.onBehalfOf?.id,
      decidedAt: now,
      note,
    })
    .where('id', '=', anyOf(idsOf(awaiting)))
    .execute();
  for (const { reviewId } of awaiting) change.schedule('settle-review', reviewId);

  if (decision === 'KEEP') await keepGrants(change, review, grants, note);
  else await tellRevoked(change, await endGrants(change, grants, 'REVIEW', note));
}
