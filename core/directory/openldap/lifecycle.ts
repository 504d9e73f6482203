import type { Directory, DirectorySettings, NewAccount } from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { buildDn, isUnder, rdnOf } from '../dn.ts';
import {
  addRequest,
  deleteRequest,
  modifyRequest,
  moveRequest,
  type Change,
  type Request,
} from '../ldap/requests.ts';
import { expectSuccess, NO_SUCH_OBJECT } from '../ldap/result.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';

export type Lifecycle = Pick<
  Directory,
  'createAccount' | 'placeAccount' | 'archiveAccount' | 'deleteAccount'
>;

export function creationRequest(
  { attributes: names, newPeopleDn, newPeopleClasses }: DirectorySettings,
  { login, name, cpf, unitCode, kind }: NewAccount,
  controls?: object[],
): Request {
  const [givenName = name, ...surnames] = name.split(' ');
  const attributes = {
    objectClass: newPeopleClasses,
    cn: [name],
    givenName: [givenName],
    sn: [surnames.join(' ') || name],
    [names.login]: [login],
    [names.name]: [name],
    ...(cpf && { [names.cpf]: [cpf] }),
    [names.unit]: [unitCode],
    [names.kind]: [kind],
  };
  return addRequest(buildDn(names.login, login, newPeopleDn), attributes, controls);
}

/** How an entry is created, moved and deleted. */
export function lifecycle(service: ServiceAccount, settings: DirectorySettings): Lifecycle {
  const { attributes: names, newPeopleDn, cancelledDn } = settings;

  async function move(dn: string, parentDn: string): Promise<void> {
    expectSuccess(await service.send(moveRequest(dn, rdnOf(dn), parentDn)), dn);
  }

  return {
    async createAccount(account) {
      expectSuccess(await service.sendOnce(creationRequest(settings, account)), account.login);
    },

    async placeAccount(entry, { unitCode, kind }) {
      const changes: Change[] = [
        { operation: 'replace', attribute: names.unit, values: [unitCode] },
        { operation: 'replace', attribute: names.kind, values: [kind] },
      ];
      if (entry.unitCode !== unitCode || entry.kind !== kind) {
        expectSuccess(await service.send(modifyRequest(entry.dn, changes)), entry.dn);
      }
      if (cancelledDn && isUnder(entry.dn, cancelledDn)) await move(entry.dn, newPeopleDn);
    },

    async archiveAccount({ dn }) {
      if (!cancelledDn)
        throw new DirectoryError('NO_SUCH_ENTRY', 'No base is set for cancelled entries');
      if (!isUnder(dn, cancelledDn)) await move(dn, cancelledDn);
    },

    async deleteAccount({ dn }) {
      const result = await service.send(deleteRequest(dn));
      if (result.code !== NO_SUCH_OBJECT) expectSuccess(result, dn);
    },
  };
}
