import { indexBy } from '../../common/collections.ts';
import type { DirectorySettings } from '../directory.ts';
import { dnKey, isUnder } from '../dn.ts';
import { present } from '../ldap/filter.ts';
import { searchRequest, type Search } from '../ldap/requests.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';

/** Where to look for what another tool may have put anywhere. */
export interface Tree {
  service: ServiceAccount;
  settings: DirectorySettings;
  /** Searches every naming context that holds people or groups, as far up as the service account may read. */
  search(search: Omit<Search, 'base' | 'scope'>): Promise<Row[]>;
}

export function openTree(service: ServiceAccount, settings: DirectorySettings): Tree {
  async function topAbove(dn: string, contexts: string[]): Promise<string> {
    const top = contexts.find((context) => isUnder(dn, context));
    if (!top) return dn;
    const { rows } = await service.send(
      searchRequest({
        base: top,
        scope: 'base',
        filter: present('objectClass'),
        attributes: ['1.1'],
      }),
    );
    return rows.length > 0 ? top : dn;
  }

  async function readBases(): Promise<string[]> {
    const contexts = (await service.rootDse(['namingContexts']))?.texts('namingContexts') ?? [];
    const tops = await Promise.all(
      [settings.peopleDn, settings.groupsDn].map((dn) => topAbove(dn, contexts)),
    );
    return [...indexBy(tops, dnKey).values()].filter((dn) => !tops.some((top) => isUnder(dn, top)));
  }

  let bases: string[] | undefined;
  return {
    service,
    settings,
    async search(search) {
      bases ??= await readBases();
      return (
        await Promise.all(bases.map((base) => service.search({ ...search, base, scope: 'sub' })))
      ).flat();
    },
  };
}
