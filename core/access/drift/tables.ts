import type { Generated, JSONColumnType, Selectable } from 'kysely';
import type { Tables } from '../../platform/database/database.ts';
import type { Person } from '../../platform/permissions/actor.ts';
import type { Approver } from '../requests/tables.ts';

/** One member of one managed group about whom the directory and the grants disagree. */
export interface Difference {
  groupId: string;
  /** An account's id, or else the key by which the group names the member. */
  member: string;
  accountId: string | null;
  kind: 'ADDED' | 'REMOVED';
  systemId: string;
  entitlementId: string;
}

/** The first of the two approvals that adopting administrator-level access takes. */
export interface Endorsement {
  approver: Approver;
  by: Person | null;
  onBehalfOf: Person | null;
  note: string;
  hours: number | null;
}

export type FindingState = 'OPEN' | 'ADOPTED' | 'REVERTED' | 'VANISHED';

declare module '../../platform/database/database.ts' {
  interface Tables {
    driftFindings: Difference & {
      id: Generated<string>;
      state: Generated<FindingState>;
      /** Open, or about an adopted member that is no account and is still there. */
      isCurrent: Generated<boolean>;
      /** An automatic run stopped short of it, so only a person resolves it. */
      heldBack: Generated<boolean>;
      endorsement: JSONColumnType<Endorsement | null, undefined, string>;
      foundAt: Date;
      resolvedAt: Date | null;
      resolvedBy: string | null;
      note: string | null;
    };
  }
}

export type Finding = Selectable<Tables['driftFindings']>;
