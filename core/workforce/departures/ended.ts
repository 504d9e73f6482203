import { grantsOnDeparture } from '../../access/grants/on-departure.ts';
import { requestsOnDeparture } from '../../access/requests/on-departure.ts';
import type { OnDeparture } from '../../identity/accounts/on-departure.ts';
import { rolesOnDeparture } from '../../identity/roles/on-departure.ts';
import type { Services } from '../../platform/context.ts';
import { engagementOnDeparture } from '../contracts/on-departure.ts';
import { responsibilitiesOnDeparture } from '../technical-accounts/on-departure.ts';
import { transferOnDeparture } from '../transfers/on-departure.ts';
import type { AccessItem, Ended } from './tables.ts';

/** All that a departure ends besides the directory's password and groups, which the worker sees to. */
export const HOLDINGS: OnDeparture[] = [
  engagementOnDeparture,
  grantsOnDeparture,
  requestsOnDeparture,
  responsibilitiesOnDeparture,
  rolesOnDeparture,
  transferOnDeparture,
];

export async function whatWouldEnd(
  services: Services,
  accountIds: string[],
): Promise<Map<string, Ended>> {
  const all = new Map<string, Ended>();
  for (const { read } of HOLDINGS) {
    for (const [id, ended] of (await read?.(services, accountIds)) ?? []) {
      all.set(id, { ...all.get(id), ...ended });
    }
  }
  return all;
}

export function describeEnded(ended: Ended): AccessItem[] {
  return HOLDINGS.flatMap(({ describe }) => describe?.(ended) ?? []);
}
