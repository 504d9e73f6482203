import type { Account } from '../../identity/accounts/account.ts';
import { locateEntries } from '../../identity/accounts/locate.ts';
import { namesOf, type Located } from '../../identity/accounts/names.ts';
import { suspectedMemberships } from '../../identity/groups/groups.ts';
import { groupBy, idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { AccountEntry, Bar, Reached } from '../../platform/directory/directory.ts';
import { failureOf, type Failure } from '../../platform/tasks/failure.ts';

/** What one person can still do, as the directory shows it. */
export interface Standing {
  /** Their own entry, wherever it is now, and every other entry with their CPF. */
  entries: { entry: AccountEntry; bar: Bar; isOwn: boolean }[];
  /** Every group that their own entry reaches, or that holds a name that they have had. */
  groups: Reached[];
  /** Why the reading is not whole. */
  failure: Failure | null;
}

export interface Question extends Located {
  /** Whether to read their groups. */
  groups: boolean;
  /** Leaves `entries` empty, for a claim that says nothing about signing in. */
  groupsOnly?: boolean;
  /** The ids of other entries that were theirs at an earlier reading. */
  otherIds?: string[];
  /** Also search the whole tree by CPF. The mirror knows only the people base, but that search may be slow. */
  thorough?: boolean;
}

/**
 * What can each of these people still do? Every claim that access has ended takes its words from
 * this reading, through verdict.ts. It never throws: what could not be read is in `failure`.
 */
export async function standingOf(
  services: Services,
  questions: Question[],
): Promise<Map<string, Standing>> {
  const [entries, groups] = await Promise.all([
    orFailure(
      services,
      entriesOf(
        services,
        questions.filter((each) => !each.groupsOnly),
      ),
    ),
    orFailure(
      services,
      groupsReachedBy(
        services,
        questions.filter((each) => each.groups),
      ),
    ),
  ]);
  return new Map(
    questions.map(({ account, entry, groups: asked }) => [
      account.id,
      {
        entries: entries.value?.get(account.id) ?? [],
        groups: groups.value?.get(entry?.id ?? account.entryId ?? '') ?? [],
        failure: entries.failure ?? ((asked && groups.failure) || null),
      },
    ]),
  );
}

/** These accounts with their entries, wherever those are now. */
export async function locate(services: Services, accounts: Account[]): Promise<Located[]> {
  const entries = await services.directory.readAccounts(
    accounts.flatMap(({ entryId }) => entryId ?? []),
  );
  const elsewhere = await locateEntries(
    services,
    accounts.filter(({ entryId }) => !entries.has(entryId ?? '')),
  );
  return accounts.map((account) => ({
    account,
    entry: entries.get(account.entryId ?? '') ?? elsewhere.get(account.id),
  }));
}

async function entriesOf(
  { db, directory }: Services,
  questions: Question[],
): Promise<Map<string, Standing['entries']>> {
  const cpfOf = ({ account, entry }: Located): string | null => entry?.cpf ?? account.cpf;
  const namesakes = await db
    .selectFrom('accounts')
    .select('entryId')
    .where('cpf', '=', anyOf(questions.flatMap((each) => cpfOf(each) ?? [])))
    .execute();
  const own = questions.flatMap(({ entry }) => entry ?? []);
  const ownIds = new Set(idsOf(own));
  const others = await directory.findAnywhere({
    ids: [
      ...namesakes.flatMap(({ entryId }) => entryId ?? []),
      ...questions.flatMap(({ otherIds }) => otherIds ?? []),
    ].filter((id) => !ownIds.has(id)),
    cpfs: questions.flatMap((each) => (each.thorough && cpfOf(each)) || []),
  });
  const all = [...indexBy([...others, ...own], ({ id }) => id).values()];
  const [bars, byCpf] = [await directory.readBars(all), groupBy(all, ({ cpf }) => cpf)];

  return new Map(
    questions.map((question) => {
      const cpf = cpfOf(question);
      const theirs = new Set([
        ...(question.entry ? [question.entry] : []),
        ...((cpf && byCpf.get(cpf)) || []),
      ]);
      return [
        question.account.id,
        [...theirs].map((entry) => ({
          entry,
          bar: bars.get(entry.id) ?? 'UNKNOWN',
          isOwn: entry === question.entry,
        })),
      ];
    }),
  );
}

async function groupsReachedBy(
  services: Services,
  people: Located[],
): Promise<Map<string, Reached[]>> {
  if (people.length === 0) return new Map();
  const names = await namesOf(services, people);
  const reached = await services.directory.readReach(
    names,
    await suspectedMemberships(services, names),
  );
  return groupBy(reached, ({ entryId }) => entryId);
}

function orFailure<Value>(
  { log }: Services,
  reading: Promise<Value>,
): Promise<{ value?: Value; failure?: Failure }> {
  return reading.then(
    (value) => ({ value }),
    (error: unknown) => {
      log.warn({ err: error }, 'Could not read what someone can still do');
      return { failure: failureOf(error) };
    },
  );
}
