import { Readable } from 'node:stream';
import { sql } from 'kysely';
import type { Services } from '../../platform/context.ts';
import { failureOf } from '../../platform/tasks/failure.ts';
import { fingerprintOf, markRemoved, observeEntries, recheckRemoved } from '../accounts/mirror.ts';
import { followManagedGroups } from '../groups/follow.ts';
import { markGroupsRemoved, observeGroups } from '../groups/mirror.ts';
import { cursorFrom } from './cursor.ts';
import { oddityList } from './oddities.ts';
import { runInProgress, type SyncRun } from './runs.ts';

type Counts = Pick<SyncRun, 'accountsRead' | 'accountsChanged' | 'accountsRemoved' | 'groupsRead'>;

/** Reads what changed since the last read. It is how a hold lifted elsewhere is noticed. */
export async function syncChanges(services: Services): Promise<void> {
  const cursor = await services.db.selectFrom('syncCursor').selectAll().executeTakeFirst();
  if (!cursor) return readRestricted(services);
  await readSince(services, cursor.changedSince).catch(async (error: unknown) => {
    if (failureOf(error).fault === 'SIZE_LIMIT') await readRestricted(services);
    throw error;
  });
}

/**
 * Reads the entries that Guarita restricts, by id, so that they are still watched before the first
 * full sync, or when a scan hits the size limit.
 */
async function readRestricted(services: Services): Promise<void> {
  const restricted = await services.db
    .selectFrom('gates')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .select('entryId')
    .execute();
  const observedAt = services.clock.now();
  const entries = await services.directory.readAccounts(
    restricted.flatMap(({ entryId }) => entryId ?? []),
  );
  await observeEntries(services, [...entries.values()], observedAt);
}

async function readSince(services: Services, since: Date): Promise<void> {
  const { directory, clock } = services;
  const cursor = cursorFrom(services);
  const observedAt = clock.now();
  for await (const entries of directory.scanAccounts(since)) {
    cursor.pass(entries);
    await observeEntries(services, entries, observedAt);
  }
  for await (const groups of directory.scanGroups(since)) {
    cursor.pass(groups);
    await observeGroups(services, groups, observedAt);
  }
  await cursor.save();
  await followManagedGroups(services);
}

/** Reads every entry. A read that is cut short fails, and removes nothing. */
export async function syncAll(services: Services): Promise<void> {
  const { id } = await runInProgress(services);
  const run = services.db.updateTable('syncRuns').where('id', '=', id);
  try {
    const counts = await readEverything(services);
    const finishedAt = services.clock.now();
    await run.set({ ...counts, state: 'DONE', finishedAt }).execute();
  } catch (error) {
    const failure = JSON.stringify(failureOf(error));
    await run.set({ state: 'FAILED', failure, finishedAt: services.clock.now() }).execute();
    throw error;
  }
}

/** The directory sends the next page while PostgreSQL stores this one. */
function readAhead<Page>(pages: AsyncIterable<Page>): AsyncIterable<Page> {
  return Readable.from(pages, { highWaterMark: 2 });
}

async function readEverything(services: Services): Promise<Counts> {
  const { db, directory, clock } = services;
  const counts = { accountsRead: 0, accountsChanged: 0, accountsRemoved: 0, groupsRead: 0 };
  const cursor = cursorFrom(services);
  const observedAt = clock.now();

  const oddities = oddityList(services);
  const unseen = new Map<string, string>();
  const known = db.selectFrom('accounts').select(['entryId', 'fingerprint']);
  for (const { entryId, fingerprint } of await known.where('removedAt', 'is', null).execute()) {
    if (entryId) unseen.set(entryId, fingerprint);
  }
  for await (const entries of readAhead(directory.scanAccounts(undefined, oddities.report))) {
    cursor.pass(entries);
    const changed = entries.filter((entry) => unseen.get(entry.id) !== fingerprintOf(entry));
    for (const { id } of entries) unseen.delete(id);
    counts.accountsRead += entries.length;
    counts.accountsChanged += await observeEntries(services, changed, observedAt);
  }
  // A paged read can miss an entry that moves meanwhile, so each is asked for by id.
  const stillThere = await directory.readAccounts([...unseen.keys()]);
  await observeEntries(services, [...stillThere.values()], observedAt);
  const gone = [...unseen.keys()].filter((id) => !stillThere.has(id));
  counts.accountsRemoved = await markRemoved(services, gone, observedAt);
  await recheckRemoved(services);

  const groupIds: string[] = [];
  for await (const groups of readAhead(directory.scanGroups(undefined, oddities.report))) {
    cursor.pass(groups);
    groupIds.push(...groups.map(({ id }) => id));
    await observeGroups(services, groups, observedAt);
  }
  await markGroupsRemoved(services, sql`entry_id <> all(${groupIds})`, observedAt);

  // Without statistics, searches are planned for an empty table until autovacuum comes by.
  if (counts.accountsChanged > 1000) await sql`analyze accounts, groups, memberships`.execute(db);
  await oddities.save();
  await cursor.save();
  return { ...counts, groupsRead: groupIds.length };
}
