import { DirectoryError } from '../directory-error.ts';
import type { Directory, DirectorySettings, NewAccount } from '../directory.ts';
import { escapeValue, isUnder, rdnOf } from '../dn.ts';
import { deleteRequest, modifyRequest, moveRequest, type Change } from './requests.ts';
import { expectSuccess, NO_SUCH_OBJECT } from './result.ts';
import type { ServiceAccount } from './service-account.ts';

export function parentFor({ newPeopleDn }: DirectorySettings, unitCode: string): string {
  return newPeopleDn.replace('{unit}', () => escapeValue(unitCode));
}

/** What a new entry has in any make of directory. */
export function attributesFor(
  { attributes: names, newPeopleClasses, unitDnLevel }: DirectorySettings,
  { login, name, cpf, unitCode, kind }: NewAccount,
): Record<string, string[]> {
  const [givenName = name, ...surnames] = name.split(' ');
  return {
    objectClass: newPeopleClasses,
    givenName: [givenName],
    sn: [surnames.join(' ') || name],
    [names.login]: [login],
    [names.name]: [name],
    ...(cpf && { [names.cpf]: [cpf] }),
    ...(!unitDnLevel && { [names.unit]: [unitCode] }),
    [names.kind]: [kind],
  };
}

/** How an entry is moved and deleted. */
export function lifecycle(
  service: ServiceAccount,
  settings: DirectorySettings,
): Pick<Directory, 'placeAccount' | 'archiveAccount' | 'deleteAccount'> {
  const { attributes: names, cancelledDn, unitDnLevel } = settings;

  async function move(dn: string, parentDn: string): Promise<void> {
    expectSuccess(await service.send(moveRequest(dn, rdnOf(dn), parentDn)), dn);
  }

  return {
    async placeAccount(entry, { unitCode, kind }) {
      const changesUnit = entry.unitCode !== unitCode;
      const changes: Change[] = [];
      if (entry.kind !== kind)
        changes.push({ operation: 'replace', attribute: names.kind, values: [kind] });
      if (changesUnit && !unitDnLevel) {
        changes.push({ operation: 'replace', attribute: names.unit, values: [unitCode] });
      }
      if (changes.length > 0)
        expectSuccess(await service.send(modifyRequest(entry.dn, changes)), entry.dn);
      const isArchived = cancelledDn && isUnder(entry.dn, cancelledDn);
      if (isArchived || (changesUnit && unitDnLevel))
        await move(entry.dn, parentFor(settings, unitCode));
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
