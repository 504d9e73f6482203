import { DirectoryError } from './directory-error.ts';
import type { AccountEntry, Directory, DirectorySettings, LoggedBind } from './directory.ts';
import { isUnder } from './dn.ts';
import { inspect } from './inspect.ts';
import { BindPool } from './ldap/bind-pool.ts';
import { Endpoint } from './ldap/endpoint.ts';
import { allOf, anyOf, equals, type Filter } from './ldap/filter.ts';
import { tryReading } from './ldap/probes.ts';
import type { Search } from './ldap/requests.ts';
import { ServiceAccount } from './ldap/service-account.ts';
import { OwnMark } from './ldap/session-tracking.ts';
import { openLdapProfile } from './openldap/openldap-profile.ts';
import type { EntryKind } from './profile.ts';

/** No more than the default size limit of any server. */
const IDS_PER_SEARCH = 500;

/** Connects at the first call, so Guarita starts while the directory is down. */
export function openDirectory(settings: DirectorySettings): Directory {
  const endpoint = new Endpoint(settings.url, settings.timeoutMs, settings.ca);
  const service = new ServiceAccount(endpoint, settings.bindDn, settings.bindPassword);
  const mark = new OwnMark(settings.bindPassword);
  const binds = new BindPool(endpoint, mark);
  const profile = openLdapProfile(service, settings, mark);
  const { accounts, groups, hasId } = profile;
  const { peopleDn, cancelledDn } = settings;
  const bases =
    cancelledDn && !isUnder(cancelledDn, peopleDn) ? [peopleDn, cancelledDn] : [peopleDn];

  async function findAccounts(filter: Filter): Promise<AccountEntry[]> {
    const search = searchFor(accounts, filter);
    const pages = await Promise.all(bases.map((base) => service.search({ ...search, base })));
    return accounts.read(pages.flat());
  }

  async function* scan<Entry>(kind: EntryKind<Entry>, since?: Date): AsyncGenerator<Entry[]> {
    for await (const rows of service.scan(searchFor(kind, since && kind.changedSince(since)))) {
      const entries = await kind.read(rows);
      if (entries.length > 0) yield entries;
    }
  }

  return {
    ...profile,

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
      login ? findAccounts(equals(settings.attributes.login, login)) : [],
    scanAccounts: (since) => scan(accounts, since),
    scanGroups: (since) => scan(groups, since),

    async setPassword(entry, password) {
      // Given no password, a server makes one up and answers "success" (RFC 3062).
      if (!password) throw new DirectoryError('PASSWORD_REJECTED', 'The password is empty');
      await profile.setPassword(entry, password);
    },
    tryBind: (dn, password) => binds.tryBind(dn, password),

    inspect: () => inspect({ endpoint, service, profile }, settings),
    async tryRights() {
      const { scanBinds } = profile;
      async function* logged(): AsyncGenerator<LoggedBind[]> {
        for await (const page of scanBinds?.(null) ?? []) return yield page.binds;
      }
      const reads = [
        await tryReading('READ_ACCOUNTS', () => scan(accounts)),
        await tryReading('READ_GROUPS', () => scan(groups)),
        ...(scanBinds ? [await tryReading('READ_BIND_LOG', logged)] : []),
      ];
      const canRead = reads.slice(0, 2).every(({ granted }) => granted !== false);
      return canRead ? [...reads, ...(await profile.tryWrites())] : reads;
    },

    seemsReachable: () => endpoint.seemsReachable,
    ping: () => service.ping(),
    close: async () => endpoint.close(),
  };
}

function searchFor({ base, filter, attributes }: EntryKind<unknown>, narrower?: Filter): Search {
  return { base, scope: 'sub', filter: narrower ? allOf(narrower, filter) : filter, attributes };
}
