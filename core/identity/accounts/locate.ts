import { commit } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import { accountsById, type Account } from './account.ts';
import { markRemoved, observeEntries } from './mirror.ts';

/**
 * Finds the entries of accounts that the people base no longer has under their id: moved elsewhere
 * in the tree, or deleted and made again. Returns them by account.
 */
export async function locateEntries(
  services: Services,
  missing: Account[],
): Promise<Map<string, AccountEntry>> {
  const { directory, clock } = services;
  const accounts = missing.filter(({ entryId, erasedAt }) => entryId && !erasedAt);
  if (accounts.length === 0) return new Map();
  const observedAt = clock.now();
  const found = await directory.findAnywhere({
    ids: accounts.flatMap(({ entryId }) => entryId ?? []),
    dns: accounts.flatMap(({ dn }) => dn || []),
    logins: accounts.map(({ login }) => login),
    // Once the entry is known to be gone, the sync finds a later one with that CPF.
    cpfs: accounts.flatMap((account) => (!hasVanished(account) && account.cpf) || []),
  });
  // Storing an entry gives it to the account that it succeeds.
  // An export reads within a snapshot, where nothing is stored.
  if (!services.db.isTransaction) await observeEntries(services, found, observedAt);
  const byId = indexBy(found, ({ id }) => id);
  // The successor may have been stored while the old entry still existed.
  const lost = accounts.filter(
    (account) => !byId.has(account.entryId ?? '') && !hasVanished(account),
  );
  if (lost.length > 0) {
    await commit(asSystem(services), async (change) => {
      await markRemoved(
        change,
        lost.flatMap(({ entryId }) => entryId ?? []),
        observedAt,
      );
      for (const hook of change.features.all('settleSuccession')) await hook(change, idsOf(lost));
    });
  }

  const current = [...(await accountsById(services, idsOf(accounts))).values()];
  return new Map(
    current.flatMap(({ id, entryId }) => {
      const entry = byId.get(entryId ?? '');
      return entry ? [[id, entry]] : [];
    }),
  );
}

function hasVanished({ removedAt, vanishedAt }: Account): boolean {
  return !!removedAt && !!vanishedAt;
}
