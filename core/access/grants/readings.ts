import { locate, standingOf, type Standing } from '../../enforcement/standing/standing.ts';
import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { groupsById, type Group } from '../../identity/groups/groups.ts';
import { chunks } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { AccountEntry, Reached } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { dnKey } from '../../platform/directory/dn.ts';
import { failureOf, type Failure } from '../../platform/tasks/failure.ts';
import type { Grant } from './tables.ts';

const PEOPLE_PER_READING = 100;

/** A grant, with what the directory shows of its holder now. */
export interface GrantReading {
  grant: Grant;
  groups: Group[];
  entry: AccountEntry | undefined;
  standing: Standing;
}

type Shown = Pick<GrantReading, 'entry' | 'standing'>;

/** Nothing of this is stored, so what is said about a grant cannot outlive the fact. */
export async function readGrants(services: Services, grants: Grant[]): Promise<GrantReading[]> {
  if (grants.length === 0) return [];
  const accounts = await accountsById(
    services,
    grants.map(({ accountId }) => accountId),
  );
  const shown = new Map<string, Shown>();
  for (const some of chunks([...accounts.values()], PEOPLE_PER_READING))
    for (const [id, each] of await readPeople(services, some)) shown.set(id, each);
  const groups = await groupsById(
    services,
    grants.flatMap(({ groupIds }) => groupIds),
  );
  return grants.map((grant) => ({
    grant,
    groups: grant.groupIds.flatMap((id) => groups.get(id) ?? []),
    ...(shown.get(grant.accountId) as Shown),
  }));
}

async function readPeople(services: Services, accounts: Account[]): Promise<[string, Shown][]> {
  const unread = (failure: Failure): [string, Shown][] =>
    accounts.map(({ id }) => [
      id,
      { entry: undefined, standing: { entries: [], groups: [], failure } },
    ]);
  // A page of grants does not wait for a directory that is known to be down.
  if (!services.directory.seemsReachable()) {
    services.directory.ping().catch(() => {});
    return unread({ fault: 'UNREACHABLE', diagnostic: '' });
  }
  try {
    const people = await locate(services, accounts);
    const standings = await standingOf(
      services,
      people.map((each) => ({ ...each, groups: true, groupsOnly: true })),
    );
    return people.map(({ account: { id }, entry }) => [
      id,
      { entry, standing: standings.get(id) as Standing },
    ]);
  } catch (error) {
    if (!(error instanceof DirectoryError)) throw error;
    return unread(failureOf(error));
  }
}

/** A group that was made again under the same DN is the same group, even before a sync sees it. */
export function isGroup({ groupId, groupDn }: Reached, group: Group): boolean {
  return groupId === group.entryId || dnKey(groupDn) === group.dnKey;
}
