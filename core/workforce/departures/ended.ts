import type { Account } from '../../identity/accounts/account.ts';
import type { AccessItem, Ended } from '../../identity/accounts/on-departure.ts';
import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';

/** Ends all that these accounts have inside Guarita. The worker sees to the directory. */
export async function endEverything(change: Change, accounts: Account[]): Promise<void> {
  for (const { end } of change.features.all('onDeparture')) await end(change, accounts);
}

export async function whatWouldEnd(
  services: Services,
  accountIds: string[],
): Promise<Map<string, Ended>> {
  const all = new Map<string, Ended>();
  for (const { read } of services.features.all('onDeparture')) {
    for (const [id, ended] of (await read?.(services, accountIds)) ?? []) {
      all.set(id, { ...all.get(id), ...ended });
    }
  }
  return all;
}

export function describeEnded({ features }: Services, ended: Ended): AccessItem[] {
  return features.all('onDeparture').flatMap(({ describe }) => describe?.(ended) ?? []);
}
