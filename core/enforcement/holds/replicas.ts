import { accountsById } from '../../identity/accounts/account.ts';
import { groupBy, idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { failureOf } from '../../platform/tasks/failure.ts';
import type { Failures } from '../../platform/tasks/run.ts';
import { activeHoldsOf } from './hold.ts';

/** How one hold stands on one replica. It is lagging while `verifiedAt` is null. */
export interface ReplicaProof {
  holdId: string;
  url: string;
  verifiedAt: Date | null;
  /** Why the replica could not be read. */
  diagnostic: string | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    holdReplicas: ReplicaProof;
  }
}

export async function replicaProofsOf(
  { db }: Services,
  holdIds: readonly string[],
): Promise<Map<string, ReplicaProof[]>> {
  const query = db.selectFrom('holdReplicas').selectAll().where('holdId', '=', anyOf(holdIds));
  return groupBy(await query.orderBy('url').execute(), ({ holdId }) => holdId);
}

/** Reads held accounts back from each address, and fails for each until all show it disabled. */
export async function verifyReplicas(services: Services, accountIds: string[]): Promise<Failures> {
  const { db, directory, clock } = services;
  const holds = await activeHoldsOf(services, accountIds);
  const accounts = [...(await accountsById(services, [...holds.keys()])).values()];
  const entryIds = accounts.flatMap(({ entryId }) => entryId ?? []);
  const failures: Failures = new Map();

  await Promise.all(
    directory.replicas.map(async ({ url, readAccounts }) => {
      let diagnostic: string | null = null;
      const entries = await readAccounts(entryIds).catch((error: unknown) => {
        ({ diagnostic } = failureOf(error));
        return new Map<string, AccountEntry>();
      });
      const proofs = accounts.flatMap(({ id, entryId, removedAt }) => {
        const isShut = diagnostic === null && (entries.get(entryId ?? '')?.disabled ?? !!removedAt);
        if (!isShut) failures.set(id, { fault: 'LAGGING', diagnostic: diagnostic ?? url });
        const proof = { url, diagnostic, verifiedAt: isShut ? clock.now() : null };
        return idsOf(holds.get(id) ?? []).map((holdId) => ({ holdId, ...proof }));
      });
      if (proofs.length === 0) return;
      await db
        .insertInto('holdReplicas')
        .values(proofs)
        .onConflict((known) =>
          known
            .columns(['holdId', 'url'])
            .doUpdateSet(({ ref }) => ({
              verifiedAt: ref('excluded.verifiedAt'),
              diagnostic: ref('excluded.diagnostic'),
            }))
            .where('holdReplicas.verifiedAt', 'is', null),
        )
        .execute();
    }),
  );
  return failures;
}
