import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { holdersOf, substitutesOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { formatDay } from '../../platform/common/days.ts';
import { queueMail } from '../../platform/mail/outbox.ts';
import { ownersOf } from '../catalogue/systems.ts';
import { canReceiveAccess } from '../requests/eligibility.ts';
import { selectPending } from './items.ts';
import type { Review } from './tables.ts';

/** One email to each reviewer with something to answer. Security gets what no owner can review. */
export async function askReviewers(change: Change, review: Review, prefix = ''): Promise<void> {
  const ifReviewer = sql<string | null>`case when review_items.account_id in
    (select account_id from role_assignments where role in ('OWNER', 'SECURITY'))
    then review_items.account_id end`;
  const piles = await selectPending(change)
    .clearSelect()
    .select(['reviewItems.systemId', ifReviewer.as('holderId'), sql<number>`count(*)`.as('count')])
    .where('reviewId', '=', review.id)
    .groupBy(['reviewItems.systemId', ifReviewer])
    .execute();
  const owners = await ownersOf(
    change,
    piles.map(({ systemId }) => systemId),
  );
  const security = await holdersOf(change, 'SECURITY', review.unitCode);

  const owed = new Map<string, { to: Account; count: number }>();
  for (const { systemId, holderId, count } of piles) {
    const mayReview = (who: Account): boolean => who.id !== holderId && canReceiveAccess(who);
    const impartial = (owners.get(systemId) ?? []).filter(mayReview);
    const substitutes = await substitutesOf(change, 'OWNER', impartial);
    const reviewers = impartial.length > 0 ? [...impartial, ...substitutes] : security;
    for (const to of indexBy(reviewers.filter(mayReview), ({ id }) => id).values()) {
      owed.set(to.id, { to, count: count + (owed.get(to.id)?.count ?? 0) });
    }
  }
  const fate = review.unanswered === 'KEEP' ? 'continuam como estão' : 'serão revogados';
  await queueMail(
    change,
    [...owed.values()].map(({ to, count }) => ({
      to,
      subject: `${prefix}Revisão de acessos de ${review.title}, até ${formatDay(review.lastDay)}`,
      paragraphs: [
        `Acessos à espera da sua resposta: ${count}.`,
        `Ao fim do dia ${formatDay(review.lastDay)}, os que ficarem sem resposta ${fate}.`,
        `Mantenha ou revogue cada um: ${change.policy.publicUrl}/revisoes/${review.id}`,
      ],
    })),
  );
}
