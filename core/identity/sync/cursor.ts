import { sql } from 'kysely';
import { after, before } from '../../platform/common/clock.ts';
import type { Services } from '../../platform/context.ts';

interface Cursor {
  pass(entries: { modifiedAt: Date | null }[]): void;
  save(): Promise<void>;
}

/**
 * Each read starts this much earlier than needed, because a write can become visible after its
 * timestamp, and clocks differ a little.
 */
const OVERLAP = { seconds: 30 };
/**
 * A write this old is surely visible, so no overlap is needed. Without this limit, the entries of a
 * bulk import would be read again at every sync.
 */
const SETTLED = { minutes: 5 };

/** Tracks where the next read of changes must begin, by the directory's own clock. */
export function cursorFrom({ db, clock }: Services): Cursor {
  const startedAt = clock.now();
  // The directory stamps by the real time, whatever Guarita's clock says.
  const settledUntil = before(new Date(), SETTLED);
  let newest = new Date(0);
  return {
    pass(entries) {
      for (const { modifiedAt } of entries)
        if (modifiedAt && modifiedAt > newest) newest = modifiedAt;
    },
    async save() {
      // Never go past the start of this read: an entry read early may have changed again while the
      // read went on.
      const overlapping = before(newest < startedAt ? newest : startedAt, OVERLAP);
      const changedSince = newest < settledUntil ? after(newest, { seconds: 1 }) : overlapping;
      await db
        .insertInto('syncCursor')
        .values({ changedSince, syncedAt: startedAt })
        .onConflict((conflict) =>
          conflict.column('onlyRow').doUpdateSet({
            changedSince: sql`greatest(sync_cursor.changed_since, excluded.changed_since)`,
            syncedAt: startedAt,
          }),
        )
        .execute();
    },
  };
}
