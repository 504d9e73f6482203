import type { Generated } from 'kysely';

export type GrantEnd =
  | 'EXPIRED'
  | 'RENEWED'
  | 'REVOKED'
  | 'GIVEN_UP'
  | 'REVIEW'
  | 'DEPARTURE'
  | 'TRANSFER'
  | 'REMOVED_ELSEWHERE'
  | 'UNMANAGED';

/** Change a grant only under its account's lock. */
export interface Grant {
  id: string;
  accountId: string;
  systemId: string;
  entitlementId: string;
  /** The memberships that it stands for: for a legacy grant, only those that the person had. */
  groupIds: string[];
  /** The account's unit, as of the last time that the grant was checked against it. */
  unitCode: string | null;
  state: 'SCHEDULED' | 'ACTIVE' | 'ENDED';
  origin: 'REQUEST' | 'LEGACY' | 'ADOPTED';
  requestId: string | null;
  justification: string | null;
  approvedBy: string | null;
  startsAt: Date;
  /** Null for a legacy grant that awaits review. */
  endsAt: Date | null;
  /** Null once the reminder has gone. */
  remindAt: Date | null;
  endedAt: Date | null;
  endReason: GrantEnd | null;
  endNote: string | null;
  /** It was revoked, and the mail that says so waits for the directory. */
  untold: boolean;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    grants: Omit<Grant, 'id' | 'untold'> & { id: Generated<string>; untold: Generated<boolean> };
  }
}
