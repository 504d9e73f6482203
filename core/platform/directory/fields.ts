import type { AccountEntry, DirectorySettings, GroupEntry, OnOddity } from './directory.ts';
import { dnKey, parseDn } from './dn.ts';
import type { Row } from './ldap/row.ts';
import { protection } from './protection.ts';

type Identity = Pick<GroupEntry, 'id' | 'dn' | 'dnKey'>;
type Fields = Omit<AccountEntry, 'gate' | 'disabled' | `${string}At` | 'lockedUntil'>;

/** PostgreSQL indexes no value over about 2,700 bytes, and one that long would stop a sync. */
const MAX_KEY_BYTES = 2000;
const MAX_FIELD_LENGTH = 200;

export function fitsAKey(key: string): boolean {
  return key.length * 3 <= MAX_KEY_BYTES || Buffer.byteLength(key) <= MAX_KEY_BYTES;
}

/** Null for a date that means "never", or that no entry can really have. */
export function plausible(date: Date | null): Date | null {
  const year = date?.getUTCFullYear() ?? 0;
  return year >= 1970 && year <= 9999 ? date : null;
}

export function readIdentity({ dn }: Row, id: string | null, report?: OnOddity): Identity | null {
  const key = dnKey(dn);
  if (id && fitsAKey(key)) return { id, dn, dnKey: key };
  report?.({ dn, problem: id ? 'TOO_LONG' : 'NO_ID', detail: id ? 'dn' : '' });
  return null;
}

/** Reads what every make of directory has of an account. Null for an entry that cannot be one. */
export function fieldReader(
  settings: DirectorySettings,
): (row: Row, id: string | null, report?: OnOddity) => Fields | null {
  const { attributes: names, unitDnLevel, peopleDn } = settings;
  const isProtected = protection(settings);
  const baseKey = `,${dnKey(peopleDn)}`;
  const baseKeys = [peopleDn, settings.cancelledDn ?? peopleDn].map((base) => `,${dnKey(base)}`);
  const baseDepth = parseDn(peopleDn)?.length ?? 0;

  function unitInDn({ dn, dnKey: key }: Identity, level: number): string | null {
    const containers = key.endsWith(baseKey) ? parseDn(dn)?.slice(1) : null;
    return containers?.at(-baseDepth - level)?.[0]?.[1].slice(0, MAX_FIELD_LENGTH) ?? null;
  }

  return (row, id, report) => {
    const { dn } = row;
    function one(attribute: string): string | null {
      if (
        report &&
        row.bytes(attribute).length > 1 &&
        attribute !== names.name &&
        attribute !== names.email
      ) {
        report({ dn, problem: 'REPEATED', detail: attribute });
      }
      const value = row.text(attribute);
      if (!value || value.length <= MAX_FIELD_LENGTH) return value?.trim() ? value : null;
      report?.({ dn, problem: 'TOO_LONG', detail: attribute });
      return value.slice(0, MAX_FIELD_LENGTH).replace(/\p{Surrogate}$/u, '');
    }

    const identity = readIdentity(row, id, report);
    const login = one(names.login);
    if (!login) report?.({ dn, problem: 'NO_LOGIN', detail: names.login });
    if (!identity || !login) return null;
    const cpf = one(names.cpf)?.replace(/\D/g, '');
    if (cpf !== undefined && cpf.length !== 11)
      report?.({ dn, problem: 'BAD_CPF', detail: names.cpf });
    const email = one(names.email);
    const others = (attribute: string, first: string | null): string[] =>
      row.bytes(attribute).length < 2
        ? []
        : row
            .texts(attribute)
            .filter((value) => value !== first && value.trim() && value.length <= MAX_FIELD_LENGTH)
            .sort();
    const unit = unitDnLevel ? unitInDn(identity, unitDnLevel) : one(names.unit);
    return {
      id: identity.id,
      dn,
      dnKey: identity.dnKey,
      login,
      name: one(names.name) ?? login,
      email,
      otherLogins: others(names.login, login),
      otherEmails: others(names.email, email),
      isOutside: !baseKeys.some((base) => identity.dnKey.endsWith(base)),
      unitCode: unit?.trim().toUpperCase() || null,
      kind: one(names.kind),
      employeeNumber: one(names.employeeNumber),
      cpf: cpf?.length === 11 ? cpf : null,
      isProtected: isProtected(identity.dnKey),
    };
  };
}
