import { hash } from 'node:crypto';
import { commit, type Change } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import { MAX_NAME_LENGTH, optionalText, type Maybe } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';
import type { Permit } from '../../platform/permissions/permit.ts';

interface Once<Record> {
  key: Maybe<string>;
  /** What was asked. The same key with anything else is refused. */
  request: unknown;
  byId(services: Services, ids: string[]): Promise<Map<string, Record>>;
}

const KEPT = { days: 30 };

/**
 * Commits `work` once for each caller and key, and answers a repeat with the record that it made.
 * The key is stored in the same transaction, and a repeat that arrives meanwhile waits for it.
 */
export function commitOnce<Record extends { id: string }>(
  permit: Permit,
  { byId, ...asked }: Once<Record>,
  work: (change: Change) => Promise<Record>,
): Promise<Record> {
  const key = optionalText('idempotencyKey', asked.key, MAX_NAME_LENGTH);
  const caller = (permit.actor.token ?? permit.actor.person)?.id;
  if (!key || !caller) return commit(permit, work);
  const request = hash('sha256', JSON.stringify(asked.request));
  return commit(permit, async (change) => {
    const stored = await change.db
      .insertInto('idempotencyKeys')
      .values({ caller, key, request, usedAt: change.now })
      .onConflict((taken) => taken.columns(['caller', 'key']).doUpdateSet({ usedAt: change.now }))
      .returningAll()
      .executeTakeFirstOrThrow();
    if (stored.request !== request) {
      throw conflict({
        pt: 'Esta chave de idempotência já foi usada em outro pedido.',
        en: 'This idempotency key was used for another request.',
      });
    }
    const [earlier] = stored.recordId ? (await byId(change, [stored.recordId])).values() : [];
    if (earlier) return earlier;
    const record = await work(change);
    const row = change.db.updateTable('idempotencyKeys').where((eb) => eb.and({ caller, key }));
    await row.set({ recordId: record.id }).execute();
    return record;
  });
}

export async function forgetIdempotencyKeys({ db, clock }: Services): Promise<void> {
  await db.deleteFrom('idempotencyKeys').where('usedAt', '<', before(clock.now(), KEPT)).execute();
}
