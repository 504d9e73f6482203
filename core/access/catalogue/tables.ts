import type { Generated } from 'kysely';
import type { AccountKind } from '../../identity/accounts/kinds.ts';

/** In ascending order. */
export const LEVELS = ['READ', 'OPERATE', 'ADMINISTER'] as const;

export type AccessLevel = (typeof LEVELS)[number];

export interface System {
  id: string;
  name: string;
  description: string;
  search: string;
}

/** What an admin says about one level of a system. */
export interface EntitlementTerms {
  level: AccessLevel;
  description: string;
  groupIds: string[];
  /** Empty means every kind, and likewise every unit. */
  eligibleKinds: AccountKind[];
  eligibleUnitCodes: string[];
  defaultHours: number;
  maxHours: number;
  privileged: boolean;
  revertsDrift: boolean;
}

interface EntitlementRow extends EntitlementTerms {
  systemId: string;
  /** Out of the catalogue, and kept for the history of its grants. It has no groups. */
  retired: boolean;
}

export interface Entitlement extends EntitlementRow {
  id: string;
  systemName: string;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    systems: Omit<System, 'id'> & { id: Generated<string> };
    /** A row counts only while its account holds the role OWNER. */
    systemOwners: { systemId: string; accountId: string };
    entitlements: EntitlementRow & { id: Generated<string> };
  }
}
