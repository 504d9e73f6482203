import type { ReviewItemState } from '../../platform/api/schema.generated.ts';
import type { ReviewSummaryFragment } from './reviews.generated.ts';

export function reviewPath({ id }: { id: string }): string {
  return `/revisoes/${id}`;
}

/** The viewer's items in `state`, or all of them. */
export function countOf({ tally }: ReviewSummaryFragment, state?: ReviewItemState): number {
  return tally.reduce((sum, each) => sum + (!state || each.state === state ? each.count : 0), 0);
}

/** The server is closing the review, or may be about to because no item is pending. */
export function isAboutToClose(review: ReviewSummaryFragment): boolean {
  return review.closing || (review.state === 'OPEN' && countOf(review, 'PENDING') === 0);
}
