import { sql } from 'kysely';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { idsOf } from '../common/collections.ts';
import type { Text } from '../common/text.ts';
import type { Holding } from '../departures/holding.ts';
import { grantRestored } from './events.ts';
import { grantsById, openGrantsOf } from './grants.ts';
import { closeGrants, scheduleGrants } from './lifecycle.ts';
import { followGrants } from './memberships.ts';
import type { Grant } from './tables.ts';

declare module '../departures/tables.ts' {
  interface Ended {
    grants?: { id: string; state: Grant['state']; access: Text }[];
  }
}

export const grantHolding: Holding = {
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

  /** A grant whose term ran out meanwhile stays ended, and its groups do not come back. */
  async restore(change, account, { grants = [] }) {
    for (const { id, state, access } of grants) {
      const { numUpdatedRows } = await change.db
        .updateTable('grants')
        .set({ state, endedAt: null, endReason: null })
        .where('id', '=', id)
        .where(sql<boolean>`(ends_at is null or ends_at > ${change.now})`)
        .where(
          'entitlementId',
          'in',
          change.db.selectFrom('entitlements').select('id').where('retired', '=', false),
        )
        .executeTakeFirst();
      if (numUpdatedRows > 0) change.audit(grantRestored, account, { access }, id);
    }
    const wereActive = await grantsById(
      change,
      idsOf(grants.filter(({ state }) => state === 'ACTIVE')),
    );
    await followGrants(change, [...wereActive.values()]);
    await scheduleGrants(change, [account.id]);
  },
};
