import type { OnDeparture } from '../../identity/accounts/on-departure.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Text } from '../../platform/common/text.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { grantRestored } from './events.ts';
import { grantsById, openGrantsOf } from './grants.ts';
import { closeGrants, scheduleGrants } from './lifecycle.ts';
import { followGrants } from './memberships.ts';
import type { Grant } from './tables.ts';

declare module '../../identity/accounts/on-departure.ts' {
  interface Ended {
    grants?: { id: string; state: Grant['state']; access: Text }[];
  }
}

export const grantsOnDeparture: OnDeparture = {
  async read(services, accountIds) {
    const open = [...(await openGrantsOf(services, accountIds))];
    const entitlements = await entitlementsById(
      services,
      open.flatMap(([, grants]) => grants.map(({ entitlementId }) => entitlementId)),
    );
    const note = ({ id, state, entitlementId }: Grant) => ({
      id,
      state,
      access: nameOf(entitlements.get(entitlementId) as Entitlement),
    });
    return new Map(open.map(([accountId, grants]) => [accountId, { grants: grants.map(note) }]));
  },

  // The departure itself removes every group.
  async end(change, accounts) {
    await closeGrants(
      change,
      [...(await openGrantsOf(change, idsOf(accounts))).values()].flat(),
      'DEPARTURE',
    );
  },

  describe: ({ grants = [] }) =>
    grants.map(({ access }) => ({ kind: 'GRANT', name: access, detail: null })),

  /**
   * A grant whose term ran out meanwhile stays ended, and its groups do not come back. The others
   * follow the catalogue as it is now.
   */
  async restore(change, account, { grants: noted = [] }) {
    const grants = await grantsById(change, idsOf(noted));
    const entitlements = await entitlementsById(
      change,
      [...grants.values()].map(({ entitlementId }) => entitlementId),
    );
    for (const { id, state, access } of noted) {
      const { entitlementId, origin, endsAt, groupIds: old } = grants.get(id) as Grant;
      const offered = entitlements.get(entitlementId)?.groupIds ?? [];
      const isApproved = origin === 'REQUEST';
      const groupIds = isApproved ? offered : old.filter((groupId) => offered.includes(groupId));
      if (groupIds.length > 0 && (!endsAt || endsAt > change.now)) {
        await change.db
          .updateTable('grants')
          .set({ state, groupIds, endedAt: null, endReason: null })
          .where('id', '=', id)
          .execute();
        change.audit(grantRestored, account, { access }, id);
      }
      if (state !== 'ACTIVE') continue;
      const concerned = isApproved ? [...old, ...groupIds] : groupIds;
      await followGrants(change, [{ accountId: account.id, groupIds: concerned }]);
    }
    await scheduleGrants(change, [account.id]);
  },
};
