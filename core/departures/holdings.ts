import type { Services } from '../context.ts';
import { engagementHolding } from '../contracts/holding.ts';
import { grantHolding } from '../grants/holding.ts';
import { requestHolding } from '../requests/holding.ts';
import { roleHolding } from '../roles/holding.ts';
import { responsibilityHolding } from '../technical/holding.ts';
import { transferHolding } from '../transfers/holding.ts';
import type { Holding } from './holding.ts';
import type { AccessItem, Ended } from './tables.ts';

/** All that a departure ends besides the directory's password and groups, which the worker sees to. */
export const HOLDINGS: Holding[] = [
  engagementHolding,
  grantHolding,
  requestHolding,
  responsibilityHolding,
  roleHolding,
  transferHolding,
];

export async function holdingsOf(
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

export function describeHoldings(ended: Ended): AccessItem[] {
  return HOLDINGS.flatMap(({ describe }) => describe?.(ended) ?? []);
}
