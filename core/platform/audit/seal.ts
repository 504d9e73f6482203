import { sql } from 'kysely';
import type { Logger } from 'pino';
import { isViolation } from '../database/constraints.ts';
import type { Database } from '../database/database.ts';

const CHANGES_PER_SEAL = 200;
const SEAL_DELAY_MS = 250;

/**
 * Chains the queued events. Whoever reads the trail calls it first, to see the latest. Within a
 * transaction it does nothing, since it would keep the head of the chain until that ends.
 */
export async function sealEvents(db: Database): Promise<void> {
  if (db.isTransaction) return;
  const seal = sql<{ sealed: number }>`select seal_audit_events(${CHANGES_PER_SEAL}) sealed`;
  try {
    while ((await seal.execute(db)).rows[0]?.sealed === CHANGES_PER_SEAL);
  } catch (error) {
    // An auditor may verify with a read-only login, or on a copy that was never migrated.
    if (!isViolation(error, 'notAllowed')) throw error;
  }
}

export interface Sealer {
  /** Neither waits nor fails. If this process dies first, a worker's sweep seals the events. */
  soon(): void;
  close(): Promise<void>;
}

/** Seals a moment after a change, so that one flush serves many and none competes with a block's write. */
export function startSealer(db: Database, log: Logger): Sealer {
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  function seal(): void {
    clearTimeout(timer);
    timer = undefined;
    running = running
      .then(() => sealEvents(db))
      .catch((err: unknown) => log.warn({ err }, 'Could not seal the audit trail'));
  }
  return {
    soon: () => void (timer ??= setTimeout(seal, SEAL_DELAY_MS)),
    close() {
      if (timer) seal();
      return running;
    },
  };
}
