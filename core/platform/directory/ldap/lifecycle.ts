import type { Directory, DirectorySettings, NewAccount } from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { escapeValue, isUnder, rdnOf } from '../dn.ts';
import { deleteRequest, modifyRequest, moveRequest, type Change } from './requests.ts';
import { expectSuccess, NO_SUCH_OBJECT } from './result.ts';
import type { ServiceAccount } from './service-account.ts';

export function parentFor({ newPeopleDn }: DirectorySettings, unitCode: string): string {
  return newPeopleDn.replace('{unit}', () => escapeValue(unitCode));
}

const OBJECT_CLASS_VIOLATION = 65;
/** Active Directory's limit for a given name and for a surname. */
const MAX_NAME_PART = 64;

function nameAttributes(
  { attributes, kind }: DirectorySettings,
  name: string,
): Record<string, string[]> {
  const [givenName = name, ...surnames] = name.split(' ');
  const limit = kind === 'active-directory' ? MAX_NAME_PART : undefined;
  return {
    givenName: [givenName.slice(0, limit)],
    sn: [(surnames.join(' ') || name).slice(0, limit)],
    [attributes.name]: [name],
  };
}

/** What a new entry has in any make of directory. */
export function attributesFor(
  settings: DirectorySettings,
  { login, name, cpf, unitCode, kind }: NewAccount,
): Record<string, string[]> {
  const { attributes: names, newPeopleClasses, unitDnLevel } = settings;
  return {
    objectClass: newPeopleClasses,
    ...nameAttributes(settings, name),
    [names.login]: [login],
    ...(cpf && { [names.cpf]: [cpf] }),
    ...(!unitDnLevel && { [names.unit]: [unitCode] }),
    [names.kind]: [kind],
  };
}

/** How an entry is corrected, moved and deleted. */
export function lifecycle(
  service: ServiceAccount,
  settings: DirectorySettings,
): Pick<Directory, 'correctAccount' | 'placeAccount' | 'archiveAccount' | 'deleteAccount'> {
  const { attributes: names, cancelledDn, unitDnLevel } = settings;

  async function move(dn: string, parentDn: string): Promise<void> {
    expectSuccess(await service.send(moveRequest(dn, rdnOf(dn), parentDn)), dn);
  }

  return {
    async correctAccount({ dn }, { name, cpf }) {
      const changes = Object.entries(name ? nameAttributes(settings, name) : {}).map(
        ([attribute, values]): Change => ({ operation: 'replace', attribute, values }),
      );
      if (cpf) changes.push({ operation: 'add', attribute: names.cpf, values: [cpf] });
      let result = await service.send(modifyRequest(dn, changes));
      if (cpf && result.code === OBJECT_CLASS_VIOLATION) {
        // An entry that never had a CPF often lacks the auxiliary class that allows one.
        const has = (await service.read(dn, ['objectClass']))
          .texts('objectClass')
          .map((each) => each.toLowerCase());
        const values = settings.newPeopleClasses.filter(
          (each) => !has.includes(each.toLowerCase()),
        );
        const classes: Change = { operation: 'add', attribute: 'objectClass', values };
        if (values.length > 0)
          result = await service.send(modifyRequest(dn, [classes, ...changes]));
      }
      expectSuccess(result, dn);
    },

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
