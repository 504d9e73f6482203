import { sql } from 'kysely';
import { after, before } from '../../platform/common/clock.ts';
import type { Services } from '../../platform/context.ts';

interface Cursor {
  pass(entries: { modifiedAt: Date | null }[]): void;
  save(): Promise<void>;
}

/** Covers writes that the directory stamped before it showed them, and clocks that differ a little. */
const OVERLAP = { seconds: 30 };
/** No write this old is still to show, so an import is not read again for ever. */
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
      // An entry passed early in a long read may have changed before the newest one did.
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
