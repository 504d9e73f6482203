import { mayIdle, type Database } from '../database/database.ts';
import { chainHash, sha256 } from './chain.ts';
import { particularsErased } from './events.ts';
import { sealEvents } from './seal.ts';
import { isSignedBy, type Checkpoint } from './signature.ts';
import type { AuditRow } from './tables.ts';

type Link = Pick<AuditRow, 'id' | 'hash'>;

/** `rewritten`: the chain is whole, and is not the one that a checkpoint signed. */
export type Problem = 'altered' | 'missing' | 'rewritten' | 'unsigned';

export type Verdict =
  | { intact: true; events: number; hash: string; signedUpTo: number }
  | { intact: false; id: number; problem: Problem };

export interface Trust {
  publicKeys: string[];
  checkpoints: Checkpoint[];
}

const EVENTS_PER_READ = 5000;
const START: Link = { id: 0, hash: '' };

const broken = (id: number, problem: Problem): Verdict => ({ intact: false, id, problem });

/** Recomputes the chain that follows `from`, and stops at the first event that does not fit. */
export async function verifyChain(
  events: AsyncIterable<AuditRow>,
  { publicKeys, checkpoints }: Trust,
  from: Link = START,
): Promise<Verdict> {
  const forged = checkpoints.find((checkpoint) => !isSignedBy(publicKeys, checkpoint));
  if (forged) return broken(forged.id, 'unsigned');
  const ahead = checkpoints.toSorted((a, b) => b.id - a.id);
  const signedUpTo = ahead[0]?.id ?? 0;
  const unexplained = new Set<number>();

  let last = from;
  for await (const event of events) {
    const { id, particulars } = event;
    if (id > last.id + 1) return broken(last.id + 1, 'missing');
    const fits =
      event.hash === chainHash(last.hash, event) &&
      (particulars === '' || event.particularsDigest === sha256(particulars));
    if (!fits) return broken(id, 'altered');
    while (ahead.at(-1)?.id === id) {
      if (ahead.pop()?.hash !== event.hash) return broken(id, 'rewritten');
    }
    if (particulars === '') unexplained.add(id);
    else if (event.action === particularsErased.action) {
      const { detail } = JSON.parse(particulars) as { detail: { eventIds: number[] } };
      for (const erased of detail.eventIds) unexplained.delete(erased);
    }
    last = event;
  }
  const [blanked] = unexplained;
  if (blanked) return broken(blanked, 'altered');
  if (ahead.length > 0) return broken(last.id + 1, 'missing');
  return { intact: true, events: last.id, hash: last.hash, signedUpTo };
}

export async function* eventsAfter(db: Database, after: number): AsyncGenerator<AuditRow> {
  const page = db.selectFrom('auditEvents').selectAll().orderBy('id').limit(EVENTS_PER_READ);
  for (let last: number | undefined = after; last !== undefined;) {
    const events: AuditRow[] = await page.where('id', '>', last).execute();
    yield* events;
    last = events.at(-1)?.id;
  }
}

/** One snapshot, so that events appended meanwhile do not look like forgeries. */
export function inSnapshot<Result>(
  db: Database,
  read: (db: Database) => Promise<Result>,
): Promise<Result> {
  return db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute(async (snapshot) => {
      await mayIdle(snapshot);
      return read(snapshot);
    });
}

/** With keys, the database's own latest checkpoint counts beside those that were kept elsewhere. */
export async function verifyTrail(
  database: Database,
  { publicKeys = [], checkpoints = [] }: Partial<Trust> = {},
  from: Link = START,
): Promise<Verdict> {
  await sealEvents(database);
  return inSnapshot(database, async (db) => {
    const stored = publicKeys.length > 0 ? await latestCheckpoint(db) : undefined;
    const all = stored && stored.id > from.id ? [...checkpoints, stored] : checkpoints;
    const verdict = await verifyChain(
      eventsAfter(db, from.id),
      { publicKeys, checkpoints: all },
      from,
    );
    if (!verdict.intact) return verdict;

    const head = await db.selectFrom('auditHead').selectAll().executeTakeFirst();
    if (!head || head.id > verdict.events) return broken(verdict.events + 1, 'missing');
    if (head.hash !== verdict.hash) return broken(Math.min(head.id + 1, verdict.events), 'altered');
    return verdict;
  });
}

export function latestCheckpoint(db: Database): Promise<Checkpoint | undefined> {
  return db
    .selectFrom('auditCheckpoints')
    .selectAll()
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
}
