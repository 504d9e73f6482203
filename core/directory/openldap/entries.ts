import { before } from '../../common/clock.ts';
import { DirectoryError } from '../directory-error.ts';
import type { AccountEntry, DirectorySettings, GroupEntry } from '../directory.ts';
import { dnKey, loginKey } from '../dn.ts';
import { anyOf, atLeast, present, type Filter } from '../ldap/filter.ts';
import { formatTime, parseTime } from '../ldap/generalized-time.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { EntryKind } from '../profile.ts';
import { GATE_ATTRIBUTES, readGate } from './gate.ts';
import { isGroup, MEMBER_ATTRIBUTES } from './groups.ts';
import { LOCKOUT_ATTRIBUTES, lockoutReader } from './lockout.ts';

const IDENTITY_ATTRIBUTES = ['entryUUID', 'modifyTimestamp'];

export function accountKind(
  service: ServiceAccount,
  { peopleDn, policyDn, attributes: names }: DirectorySettings,
): EntryKind<AccountEntry> {
  const lockedUntil = lockoutReader(service, policyDn);
  return {
    base: peopleDn,
    filter: present(names.login),
    attributes: [
      ...new Set([
        ...IDENTITY_ATTRIBUTES,
        ...Object.values(names),
        ...GATE_ATTRIBUTES,
        ...LOCKOUT_ATTRIBUTES,
        'pwdChangedTime',
        'createTimestamp',
      ]),
    ],
    // A replica may keep a lockout to itself, so modifyTimestamp is not trusted to show one.
    changedSince: (since) => anyOf(modifiedSince(since), present('pwdAccountLockedTime')),

    async read(rows) {
      const accounts: AccountEntry[] = [];
      for (const row of rows) {
        const login = row.text(names.login);
        if (!login) continue;
        const cpf = row.text(names.cpf)?.replace(/\D/g, '');
        accounts.push({
          login,
          name: row.text(names.name) ?? login,
          email: row.text(names.email),
          unitCode: row.text(names.unit)?.trim().toUpperCase() || null,
          kind: row.text(names.kind),
          employeeNumber: row.text(names.employeeNumber),
          cpf: cpf?.length === 11 ? cpf : null,
          lockedUntil: await lockedUntil(row),
          passwordChangedAt: passwordSetAt(row),
          ...readIdentity(row),
          ...readGate(row),
        });
      }
      return accounts;
    },
  };
}

/**
 * Unless its policy has a `pwdMaxAge`, slapd gives no time to the password that an entry is added with.
 * It counts from the second before, so that a change within the first second still shows as one.
 */
function passwordSetAt(row: Row): Date | null {
  const createdAt = parseTime(row.text('createTimestamp'));
  return parseTime(row.text('pwdChangedTime')) ?? (createdAt && before(createdAt, { seconds: 1 }));
}

export function groupKind({ groupsDn }: DirectorySettings): EntryKind<GroupEntry> {
  return {
    base: groupsDn,
    filter: isGroup,
    attributes: [...IDENTITY_ATTRIBUTES, 'cn', 'description', ...Object.values(MEMBER_ATTRIBUTES)],
    changedSince: modifiedSince,
    read: async (rows) => rows.map(readGroup),
  };
}

function readGroup(row: Row): GroupEntry {
  // An empty DN is the usual filler of a group that must have a member and has none.
  const dns = [...row.texts('member'), ...row.texts('uniqueMember')].filter((dn) => dn !== '');
  return {
    ...readIdentity(row),
    name: row.text('cn') ?? row.dn,
    description: row.text('description'),
    memberKeys: [...new Set([...dns.map(dnKey), ...row.texts('memberUid').map(loginKey)])],
  };
}

function readIdentity(row: Row): Pick<GroupEntry, 'id' | 'dn' | 'dnKey' | 'modifiedAt'> {
  const id = row.text('entryUUID');
  if (!id) {
    throw new DirectoryError('NO_RIGHTS', `The service account cannot read entryUUID (${row.dn})`);
  }
  return {
    id,
    dn: row.dn,
    dnKey: dnKey(row.dn),
    modifiedAt: parseTime(row.text('modifyTimestamp')),
  };
}

function modifiedSince(since: Date): Filter {
  return atLeast('modifyTimestamp', formatTime(since));
}
