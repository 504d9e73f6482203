import type { AccessLevel, EntitlementTerms } from '../../core/access/catalogue/tables.ts';

/** A level that anyone may ask for: 30 days, and 90 at most. */
export function plainLevel(level: AccessLevel, groupId: string): EntitlementTerms {
  return {
    level,
    description: `Nível ${level}`,
    groupIds: [groupId],
    eligibleKinds: [],
    eligibleUnitCodes: [],
    defaultHours: 30 * 24,
    maxHours: 90 * 24,
    privileged: false,
    revertsDrift: false,
  };
}
