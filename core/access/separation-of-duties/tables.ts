import type { Generated } from 'kysely';

/** Two entitlements that nobody may hold together. */
export interface DutyConflict {
  id: string;
  firstId: string;
  secondId: string;
  reason: string;
}

export interface DutyException {
  id: string;
  accountId: string;
  conflictId: string;
  endsAt: Date;
  reason: string;
  grantedBy: string | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    dutyConflicts: Omit<DutyConflict, 'id'> & { id: Generated<string> };
    dutyExceptions: Omit<DutyException, 'id'> & { id: Generated<string> };
  }
}
