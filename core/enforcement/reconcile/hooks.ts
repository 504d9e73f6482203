import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import type { StuckGroup } from './groups.ts';

/** What the directory read back about someone under a departure hold. */
export interface DepartureOutcome {
  accountId: string;
  holdId: string;
  stuck: StuckGroup[];
}

/** An order about a group that needs no more work, and how the group read back. */
export interface ClosedOrder {
  accountId: string;
  groupName: string;
  isMember: boolean;
}

declare module '../../platform/feature.ts' {
  interface Feature {
    /** Runs in the change that records these accounts' groups, as they were read back. */
    afterGroupChanges?(change: Change, accountIds: string[]): Promise<void>;
    /** For the feature that keeps the receipts of departures. */
    departureReceipts?: {
      /** The accounts whose departure has been carried out once already. */
      enforcedAmong(services: Services, accountIds: string[]): Promise<string[]>;
      record(services: Services, outcomes: DepartureOutcome[]): Promise<void>;
      recordClosed(change: Change, closed: ClosedOrder[]): Promise<void>;
    };
  }
}
