import { idsOf } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { OnDeparture } from '../accounts/on-departure.ts';
import { unitsByCode } from '../units/units.ts';
import { rolesOf, type RoleAssignment } from './assignments.ts';
import { roleGranted, roleRevoked } from './events.ts';
import { nameOfRole } from './names.ts';

declare module '../accounts/on-departure.ts' {
  interface Ended {
    roles?: Pick<RoleAssignment, 'role' | 'unitCode' | 'grantedBy'>[];
  }
}

export const rolesOnDeparture: OnDeparture = {
  async read(services, accountIds) {
    const held = [...(await rolesOf(services, accountIds))];
    return new Map(
      held.map(([id, roles]) => [
        id,
        { roles: roles.map(({ role, unitCode, grantedBy }) => ({ role, unitCode, grantedBy })) },
      ]),
    );
  },

  async end(change, accounts) {
    const held = await rolesOf(change, idsOf(accounts));
    if (held.size === 0) return;
    await change.db
      .deleteFrom('roleAssignments')
      .where('accountId', '=', anyOf([...held.keys()]))
      .execute();
    for (const account of accounts) {
      for (const { role, unitCode } of held.get(account.id) ?? [])
        change.audit(roleRevoked, account, { role, unitCode });
    }
  },

  describe: ({ roles = [] }) =>
    roles.map((each) => ({ kind: 'ROLE', name: nameOfRole(each), detail: null })),

  async restore(change, account, { roles = [] }) {
    const units = await unitsByCode(
      change,
      roles.flatMap(({ unitCode }) => unitCode ?? []),
    );
    for (const { role, unitCode, grantedBy } of roles) {
      if (unitCode && !units.has(unitCode)) continue;
      const assignment = {
        accountId: account.id,
        role,
        unitCode,
        grantedBy,
        grantedAt: change.now,
      };
      await change.db.insertInto('roleAssignments').values(assignment).execute();
      change.audit(roleGranted, account, { role, unitCode });
    }
  },
};
