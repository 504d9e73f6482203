import { formatCpf } from '@brazilian-utils/brazilian-utils';
import { chunks, idsOf, indexBy } from '../common/collections.ts';
import { activeDirectoryProfile } from './active-directory/active-directory-profile.ts';
import type { AccountEntry, Directory, DirectorySettings, OnOddity } from './directory.ts';
import { DirectoryError } from './directory-error.ts';
import { isUnder } from './dn.ts';
import { inspect, tryRights } from './inspect.ts';
import { BindPool } from './ldap/bind-pool.ts';
import { Endpoint } from './ldap/endpoint.ts';
import { allOf, anyOf, equals, type Filter } from './ldap/filter.ts';
import { parseFilter } from './ldap/filter-text.ts';
import { searchRequest, type Search } from './ldap/requests.ts';
import { expectAllRows, NO_SUCH_OBJECT, REFERRAL } from './ldap/result.ts';
import type { Row } from './ldap/row.ts';
import { ServiceAccount } from './ldap/service-account.ts';
import { OwnMark } from './ldap/session-tracking.ts';
import { openLdapProfile } from './openldap/openldap-profile.ts';
import type { EntryKind } from './profile.ts';
import { writeGuard } from './protection.ts';
import { readReach } from './reach.ts';

/** No more than the default size limit of any server. */
const IDS_PER_SEARCH = 500;

/** Connects at the first call, so Guarita starts while the directory is down. */
export function openDirectory(settings: DirectorySettings): Directory {
  const urls = settings.url.split(',').map((url) => url.trim());
  const all = openAddresses(urls, settings);
  const alone = urls.map((url) => ({
    url,
    ...(urls.length > 1 ? openAddresses([url], settings) : all),
  }));
  return {
    ...all,
    replicas: alone,
    close: async () => void (await Promise.all([all, ...alone].map((each) => each.close()))),
  };
}

function openAddresses(urls: string[], settings: DirectorySettings): Omit<Directory, 'replicas'> {
  const { bindDn, bindPassword, peopleDn, cancelledDn } = settings;
  const endpoint = new Endpoint(urls, settings);
  const service = new ServiceAccount(endpoint, bindDn, bindPassword, writeGuard(settings));
  const mark = new OwnMark(bindPassword);
  const binds = new BindPool(endpoint, mark);
  const tryBind: Directory['tryBind'] = (dn, password) => binds.tryBind(dn, password);
  const profile =
    settings.kind === 'active-directory'
      ? activeDirectoryProfile(service, settings, tryBind)
      : openLdapProfile(service, settings, mark);
  const { accounts, groups, hasId } = profile;
  const bases =
    cancelledDn && !isUnder(cancelledDn, peopleDn) ? [peopleDn, cancelledDn] : [peopleDn];
  const peopleFilter = parseFilter(settings.peopleFilter ?? '');
  const groupsFilter = parseFilter(settings.groupsFilter ?? '');

  async function findAccounts(...filters: (Filter | null)[]): Promise<AccountEntry[]> {
    const search = searchFor(accounts, filters);
    const pages = await Promise.all(bases.map((base) => service.search({ ...search, base })));
    return accounts.read(pages.flat());
  }

  function scanner<Entry>(kind: EntryKind<Entry>, filter: Filter | null) {
    return async function* scan(since?: Date, report?: OnOddity): AsyncGenerator<Entry[]> {
      const search = searchFor(kind, [since ? kind.changedSince(since) : null, filter]);
      search.onReference = (detail) => report?.({ dn: kind.base, problem: 'REFERRAL', detail });
      for await (const rows of service.scan(search)) {
        const entries = await kind.read(rows, report);
        if (entries.length > 0) yield entries;
      }
    };
  }
  const scans = {
    scanAccounts: scanner(accounts, peopleFilter),
    scanGroups: scanner(groups, groupsFilter),
  };

  return {
    ...profile,
    ...scans,

    // Without the people filter: one that leaves out disabled entries would lose each blocked account.
    async readAccounts(ids) {
      const wanted = ids.filter((id) => id !== '');
      const found = new Map<string, AccountEntry>();
      while (wanted.length > 0) {
        const filter = anyOf(...wanted.splice(0, IDS_PER_SEARCH).map(hasId));
        for (const entry of await findAccounts(filter)) found.set(entry.id, entry);
      }
      return found;
    },
    findAccountsByLogin: async (login) =>
      login ? findAccounts(equals(settings.attributes.login, login), peopleFilter) : [],

    async findAccountsByEmail(addresses) {
      const found: AccountEntry[] = [];
      for (const some of chunks(addresses, IDS_PER_SEARCH)) {
        const filter = anyOf(...some.map((each) => equals(settings.attributes.email, each)));
        found.push(...(await findAccounts(filter, peopleFilter)));
      }
      return found;
    },

    async findAnywhere({ ids = [], dns = [], logins = [], cpfs = [] }) {
      const { login, cpf } = settings.attributes;
      const spellings = cpfs.flatMap((each) => [each, formatCpf(each)]);
      // Apart, so that an attribute with no index does not slow the others.
      const searches = [
        ids.map(hasId),
        logins.map((each) => equals(login, each)),
        spellings.map((each) => equals(cpf, each)),
      ].flatMap((filters) => chunks(filters, IDS_PER_SEARCH));
      const rows: Row[] = [];
      for (const filters of searches)
        rows.push(
          ...(await profile.searchAnywhere({
            filter: allOf(anyOf(...filters), accounts.filter),
            attributes: accounts.attributes,
          })),
        );
      for (const base of dns) {
        const result = await service.send(
          searchRequest({ ...searchFor(accounts, []), base, scope: 'base' }),
        );
        if (result.code !== NO_SUCH_OBJECT && result.code !== REFERRAL)
          rows.push(...expectAllRows(result, base));
      }
      return accounts.read([...indexBy(rows, ({ dn }) => dn).values()]);
    },
    async existingGroups(ids) {
      const attributes = groups.attributes.filter((name) => !/member|occupant/i.test(name));
      const rows: Row[] = [];
      for (const filters of chunks(ids.map(hasId), IDS_PER_SEARCH))
        rows.push(...(await profile.searchAnywhere({ filter: anyOf(...filters), attributes })));
      return new Set(idsOf(await groups.read(rows)));
    },

    async readGroupAt(base) {
      const result = await service.send(
        searchRequest({ ...searchFor(groups, [groupsFilter]), base, scope: 'base' }),
      );
      if (result.code === NO_SUCH_OBJECT || result.code === REFERRAL) return undefined;
      return (await groups.read(expectAllRows(result, base)))[0];
    },

    async setPassword(entry, password, replaces) {
      // Given no password, a server makes one up and answers "success" (RFC 3062).
      if (!password) throw new DirectoryError('PASSWORD_REJECTED', 'The password is empty');
      await profile.setPassword(entry, password, replaces);
    },
    readReach: (entries, suspected) => readReach(profile, entries, suspected),
    tryBind,

    inspect: () => inspect({ endpoint, service, profile }, settings),
    tryRights: () => tryRights({ ...profile, ...scans }),

    isReadOnly: settings.readOnly ?? false,
    seemsReachable: () => endpoint.seemsReachable,
    ping: () => service.ping(),
    close: async () => endpoint.close(),
  };
}

function searchFor(
  { base, filter, attributes }: EntryKind<unknown>,
  narrower: (Filter | null)[],
): Search {
  return {
    base,
    scope: 'sub',
    filter: allOf(...narrower.filter((each) => !!each), filter),
    attributes,
  };
}
