import type { Generated } from 'kysely';
import type { Day } from '../../platform/common/days.ts';

export type ReviewDecision = 'KEEP' | 'REVOKE';

export type ReviewOutcome = 'KEPT' | 'REVOKED' | 'KEPT_UNANSWERED' | 'REVOKED_UNANSWERED';

export type ReviewItemState = ReviewOutcome | 'PENDING' | 'ENDED' | 'CANCELLED';

/** A campaign over the grants of a system, of a unit and those under it, or of both at once. */
export interface Review {
  id: string;
  title: string;
  systemId: string | null;
  unitCode: string | null;
  unanswered: ReviewDecision;
  state: 'OPEN' | 'FINISHED' | 'CANCELLED';
  startedBy: string | null;
  /** An owner cannot cancel what security started. */
  startedByOwner: boolean;
  startedAt: Date;
  lastDay: Day;
  deadlineAt: Date;
  /** Null once the reminder has gone. */
  remindAt: Date | null;
  closedAt: Date | null;
  cancelNote: string | null;
}

/** Change an item only under its account's lock. */
interface ReviewItemRow {
  reviewId: string;
  grantId: string;
  accountId: string;
  systemId: string;
  /** The person's unit when the campaign started. */
  unitCode: string | null;
  outcome: ReviewOutcome | null;
  decidedBy: string | null;
  onBehalfOf: string | null;
  decidedAt: Date | null;
  note: string | null;
}

export interface ReviewItem extends ReviewItemRow {
  id: string;
  state: ReviewItemState;
  deadlineAt: Date;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    reviews: Omit<Review, 'id'> & { id: Generated<string> };
    reviewItems: ReviewItemRow & { id: Generated<string> };
  }
}
