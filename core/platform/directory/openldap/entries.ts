import { before } from '../../common/clock.ts';
import type { AccountEntry, DirectorySettings, GroupEntry, OnOddity } from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { dnKey, loginKey } from '../dn.ts';
import { fieldReader, fitsAKey, plausible, readIdentity } from '../fields.ts';
import { anyOf, atLeast, equals, present, type Filter } from '../ldap/filter.ts';
import { formatTime, parseTime } from '../ldap/generalized-time.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { EntryKind } from '../profile.ts';
import { isNamedPrivileged } from '../protection.ts';
import { GATE_ATTRIBUTES, readGate } from './gate.ts';
import { isGroup, MEMBER_ATTRIBUTES } from './groups.ts';
import { LOCKOUT_ATTRIBUTES, lockoutReader } from './lockout.ts';

const IDENTITY_ATTRIBUTES = ['entryUUID', 'modifyTimestamp'];

export const GROUP_ATTRIBUTES = [
  ...IDENTITY_ATTRIBUTES,
  'cn',
  'description',
  ...Object.values(MEMBER_ATTRIBUTES),
];

export function accountAttributes({ attributes }: DirectorySettings): string[] {
  const fixed = [...GATE_ATTRIBUTES, ...LOCKOUT_ATTRIBUTES, 'pwdChangedTime', 'createTimestamp'];
  return [...new Set([...IDENTITY_ATTRIBUTES, ...Object.values(attributes), ...fixed])];
}

export function accountKind(
  service: ServiceAccount,
  settings: DirectorySettings,
): EntryKind<AccountEntry> {
  const { peopleDn, policyDn, attributes: names } = settings;
  const readFields = fieldReader(settings);
  const lockedUntil = lockoutReader(service, policyDn);
  return {
    base: peopleDn,
    filter: anyOf(present(names.login), equals('objectClass', 'person')),
    attributes: accountAttributes(settings),
    // A replica may keep a lockout to itself, so modifyTimestamp is not trusted to show one.
    changedSince: (since) => anyOf(modifiedSince(since), present('pwdAccountLockedTime')),

    async read(rows, report) {
      requireIds(rows);
      const accounts: AccountEntry[] = [];
      for (const row of rows) {
        const fields = readFields(row, row.text('entryUUID'), report);
        if (!fields) continue;
        const { gate, disabled, expiresAt } = readGate(row);
        accounts.push(
          Object.assign(fields, {
            gate,
            disabled,
            expiresAt: plausible(expiresAt),
            lockedUntil: plausible(await lockedUntil(row)),
            passwordChangedAt: plausible(passwordSetAt(row)),
            modifiedAt: parseTime(row.text('modifyTimestamp')),
          }),
        );
      }
      return accounts;
    },
  };
}

/**
 * When the password was set. slapd records no time for an entry's initial password unless its
 * policy has a `pwdMaxAge`. Then this uses one second before the entry's creation, so that a change
 * within the first second still shows as a change.
 */
function passwordSetAt(row: Row): Date | null {
  const createdAt = parseTime(row.text('createTimestamp'));
  return parseTime(row.text('pwdChangedTime')) ?? (createdAt && before(createdAt, { seconds: 1 }));
}

export function groupKind(settings: DirectorySettings): EntryKind<GroupEntry> {
  return {
    base: settings.groupsDn,
    filter: isGroup,
    attributes: GROUP_ATTRIBUTES,
    changedSince: modifiedSince,
    async read(rows, report) {
      requireIds(rows);
      return rows.flatMap((row) => readGroup(settings, row, report) ?? []);
    },
  };
}

function readGroup(settings: DirectorySettings, row: Row, report?: OnOddity): GroupEntry | null {
  const identity = readIdentity(row, row.text('entryUUID'), report);
  // An empty DN is the usual filler of a group that must have a member and has none.
  const dns = ['member', 'uniqueMember', 'roleOccupant']
    .flatMap((name) => row.texts(name))
    .filter((dn) => dn !== '');
  const keys = new Set([...dns.map(dnKey), ...row.texts('memberUid').map(loginKey)]);
  return (
    identity && {
      ...identity,
      name: row.text('cn') ?? row.dn,
      description: row.text('description'),
      isPrivileged: isNamedPrivileged(settings, row.dn),
      memberKeys: [...keys].filter(fitsAKey),
      modifiedAt: parseTime(row.text('modifyTimestamp')),
    }
  );
}

/**
 * Throws if no row has an `entryUUID`, which means that the service account may not read it. A
 * single entry without one is only an oddity.
 */
function requireIds(rows: Row[]): void {
  const [first] = rows;
  if (!first || rows.some((row) => row.text('entryUUID'))) return;
  throw new DirectoryError('NO_RIGHTS', `The service account cannot read entryUUID (${first.dn})`);
}

function modifiedSince(since: Date): Filter {
  return atLeast('modifyTimestamp', formatTime(since));
}
