import { BRASILIA } from '../../core/platform/common/clock.ts';
import { addDays, dayAt } from '../../core/platform/common/days.ts';
import type { Testbed } from './testbed.ts';

export const START = `mutation ($systemId: ID, $unitCode: String, $lastDay: Date!, $unanswered: ReviewDecision! = KEEP) {
  startReview(systemId: $systemId, unitCode: $unitCode, lastDay: $lastDay, unanswered: $unanswered) { id deadlineAt }
}`;
export const ANSWER = `mutation ($id: ID!, $itemIds: [ID!]!, $decision: ReviewDecision! = KEEP, $note: String = "Revisto") {
  decideReviewItems(reviewId: $id, itemIds: $itemIds, decision: $decision, note: $note) { decided skipped }
}`;
export const CANCEL = 'mutation ($id: ID!) { cancelReview(id: $id, note: "Engano") { state } }';
export const READ = `query ($id: ID!) {
  review(id: $id) { state tally { state count } }
  reviewItems(reviewId: $id, perPage: 200) { total items {
    id state canDecide endIfKept decidedBy { id } onBehalfOf { id }
    grant { id state endsAt endReason justification person { id } approvedBy { id } pendingChange { attempts } }
  } }
}`;

export function dayFromNow({ clock }: Testbed, days: number): string {
  return addDays(dayAt(clock.now(), BRASILIA), days);
}
