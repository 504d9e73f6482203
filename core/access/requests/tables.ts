import type { Generated, JSONColumnType, Selectable } from 'kysely';
import type { Person } from '../../platform/permissions/actor.ts';

export type Approver = 'OWNER' | 'SECURITY';
export type RequestState = 'PENDING' | 'APPROVED' | 'REFUSED' | 'LAPSED' | 'CANCELLED';

export interface Decision {
  approver: Approver;
  approved: boolean;
  /** Security took the owner’s part, because no owner could. */
  inOwnersAbsence?: boolean;
  by: Person | null;
  onBehalfOf: Person | null;
  /** ISO 8601. */
  at: string;
  note: string | null;
}

/** Change a request only under its account's lock. */
interface RequestsTable {
  id: Generated<string>;
  accountId: string;
  systemId: string;
  /** What would be granted. An approver may have lowered it. */
  entitlementId: string;
  requestedEntitlementId: string;
  state: RequestState;
  justification: string;
  requestedBy: string | null;
  requestedAt: Date;
  /** Null means on approval. */
  startsAt: Date | null;
  /** It lasts until `endsAt`, or for `hours` from its start. */
  endsAt: Date | null;
  hours: number | null;
  lapsesAt: Date;
  /** When the approvers were last written to. */
  chasedAt: Date;
  awaiting: Approver[];
  decisions: JSONColumnType<Decision[], string | undefined>;
}

export type AccessRequest = Selectable<RequestsTable>;

declare module '../../platform/database/database.ts' {
  interface Tables {
    accessRequests: RequestsTable;
  }
}
