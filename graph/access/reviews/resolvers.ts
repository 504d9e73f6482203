import { grantsById } from '../../../core/access/grants/grants.ts';
import { verdictsOfGrants } from '../../../core/access/grants/verdicts.ts';
import { canCancel, cancelReview } from '../../../core/access/reviews/close.ts';
import { canDecide, decideReviewItems } from '../../../core/access/reviews/decide.ts';
import { isRevoked, talliesOf } from '../../../core/access/reviews/items.ts';
import { endsIfKept } from '../../../core/access/reviews/keep.ts';
import { reviewReport } from '../../../core/access/reviews/report.ts';
import { getReview, listReviewItems, listReviews } from '../../../core/access/reviews/reviews.ts';
import { previewReview, startReview } from '../../../core/access/reviews/start.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { download } from '../../platform/common/download.ts';
import { loadMany, loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    reviews: (_, request, context) => listReviews(context, request),
    review: (_, { id }, context) => getReview(context, id),
    reviewItems: (_, { reviewId, ...request }, context) =>
      listReviewItems(context, reviewId, request),
    reviewPreview: (_, coverage, context) => previewReview(context, coverage),
    async reviewReport(_, { id }, context) {
      const { name, content } = await reviewReport(context, id, context.language);
      return download(name, content);
    },
  },
  Mutation: {
    startReview: (_, input, context) => startReview(context, input),
    decideReviewItems: (_, answer, context) => decideReviewItems(context, answer),
    cancelReview: (_, { id, note }, context) => cancelReview(context, id, note),
  },
  Review: {
    startedBy: ({ startedBy }, _, context) => context.load(accountsById, startedBy),
    closing: ({ state, deadlineAt }, _, { clock }) => state === 'OPEN' && deadlineAt <= clock.now(),
    tally: ({ id }, _, context) => loadMany(context, talliesOf, id),
    canCancel: (review, _, { actor }) => canCancel(review, actor),
  },
  ReviewItem: {
    grant: ({ grantId }, _, context) => loadOne(context, grantsById, grantId),
    verdict: (item, _, context) =>
      context.load(verdictsOfGrants, isRevoked(item) ? item.grantId : null),
    endIfKept: ({ state, grantId }, _, context) =>
      context.load(endsIfKept, state === 'PENDING' ? grantId : null),
    decidedBy: ({ decidedBy }, _, context) => context.load(accountsById, decidedBy),
    onBehalfOf: ({ onBehalfOf }, _, context) => context.load(accountsById, onBehalfOf),
    canDecide: (item, _, context) => canDecide(item, context),
  },
};
