import type { Database } from '../database/database.ts';
import { chainHash, sha256 } from './chain.ts';

export type Verdict =
  | { intact: true; events: number; hash: string }
  | { intact: false; id: number; problem: 'altered' | 'missing' };

const EVENTS_PER_READ = 5000;

/** Recomputes the chain from its first event, and stops at the first that does not fit. */
export function verifyTrail(database: Database): Promise<Verdict> {
  // One snapshot, so that events appended meanwhile do not look like forgeries.
  const snapshot = database.transaction().setIsolationLevel('repeatable read');
  return snapshot.execute(async (db): Promise<Verdict> => {
    let last = { id: 0, hash: '' };
    let page = db.selectFrom('auditEvents').selectAll().orderBy('id').limit(EVENTS_PER_READ);
    for (let events = await page.execute(); events.length > 0; events = await page.execute()) {
      for (const event of events) {
        if (event.id > last.id + 1) return { intact: false, id: last.id + 1, problem: 'missing' };
        const fits =
          event.hash === chainHash(last.hash, event) &&
          event.particularsDigest === sha256(event.particulars);
        if (!fits) return { intact: false, id: event.id, problem: 'altered' };
        last = event;
      }
      page = page.clearWhere().where('id', '>', last.id);
    }

    const head = await db.selectFrom('auditHead').selectAll().executeTakeFirst();
    if (!head || head.id > last.id) return { intact: false, id: last.id + 1, problem: 'missing' };
    if (head.hash !== last.hash) {
      return { intact: false, id: Math.min(head.id + 1, last.id), problem: 'altered' };
    }
    return { intact: true, events: last.id, hash: last.hash };
  });
}
