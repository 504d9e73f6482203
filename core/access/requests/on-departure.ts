import type { OnDeparture } from '../../identity/accounts/on-departure.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Text } from '../../platform/common/text.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { dropRequest } from './close.ts';
import { pendingRequestsOf, readRequest } from './requests.ts';

declare module '../../identity/accounts/on-departure.ts' {
  interface Ended {
    requests?: Text[];
  }
}

/** A reversal does not reopen them: they gave no access, and can be made again. */
export const requestsOnDeparture: OnDeparture = {
  async read(services, accountIds) {
    const pending = [...(await pendingRequestsOf(services, accountIds))];
    const entitlements = await entitlementsById(
      services,
      pending.flatMap(([, requests]) => requests.map(({ entitlementId }) => entitlementId)),
    );
    return new Map(
      pending.map(([accountId, requests]) => [
        accountId,
        {
          requests: requests.map(({ entitlementId }) =>
            nameOf(entitlements.get(entitlementId) as Entitlement),
          ),
        },
      ]),
    );
  },

  async end(change, accounts) {
    for (const { id } of [...(await pendingRequestsOf(change, idsOf(accounts))).values()].flat()) {
      await dropRequest(change, await readRequest(change, id), 'CANCELLED');
    }
  },

  describe: ({ requests = [] }) =>
    requests.map((name) => ({ kind: 'REQUEST', name, detail: null })),
};
