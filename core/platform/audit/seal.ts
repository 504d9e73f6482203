import { sql } from 'kysely';
import type { Logger } from 'pino';
import type { Database } from '../database/database.ts';

const CHANGES_PER_SEAL = 200;
const SEAL_DELAY_MS = 250;

/** Chains the queued events. Whoever reads the trail calls it first, to see the latest. */
export async function sealEvents(db: Database): Promise<void> {
  for (let sealed = CHANGES_PER_SEAL; sealed === CHANGES_PER_SEAL;) {
    const { rows } = await sql<{
      sealed: number;
    }>`select seal_audit_events(${CHANGES_PER_SEAL}) sealed`.execute(db);
    sealed = rows[0]?.sealed ?? 0;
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
