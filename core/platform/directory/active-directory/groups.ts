import { chunks, groupBy, idsOf, indexBy } from '../../common/collections.ts';
import type {
  DirectorySettings,
  GroupEntry,
  MemberChange,
  Membership,
  Named,
} from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { dnKey } from '../dn.ts';
import { readIdentity } from '../fields.ts';
import { allOf, anyOf, equals, not, type Filter } from '../ldap/filter.ts';
import { parseTime } from '../ldap/generalized-time.ts';
import { modifyRequest } from '../ldap/requests.ts';
import {
  ALREADY_EXISTS,
  expectSuccess,
  NO_SUCH_ATTRIBUTE,
  UNWILLING,
  VALUE_EXISTS,
} from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { EntryKind } from '../profile.ts';
import { changedSince, isUser } from './accounts.ts';
import { isPrivilegedGroup } from './administrators.ts';
import { domainOf, guidOf, hasGuid, ridOf } from './values.ts';

/** An account is in its primary group by this attribute, and `member` does not name it. */
const PRIMARY = 'primaryGroupID';
const DOMAIN_USERS = '513';
const PER_SEARCH = 100;
const isGroup = equals('objectClass', 'group');

/** Follows the ranges in which a controller sends more than 1,500 values. */
async function allValues(service: ServiceAccount, row: Row, attribute: string): Promise<string[]> {
  let part = row.range(attribute);
  const values = [...part.values];
  while (part.next !== null) {
    part = (await service.read(row.dn, [`${attribute};range=${part.next}-*`])).range(attribute);
    values.push(...part.values);
  }
  return values;
}

export function groupKind(
  service: ServiceAccount,
  settings: DirectorySettings,
): EntryKind<GroupEntry> {
  const { groupsDn, peopleDn } = settings;

  /** Domain Users is left out: it would name everyone. */
  async function primaryMembers(groups: Row[]): Promise<Map<string | null, Row[]>> {
    const inOne = anyOf(...groups.map((group) => equals(PRIMARY, ridOf(group))));
    const filter = allOf(inOne, not(equals(PRIMARY, DOMAIN_USERS)), isUser);
    const found: Row[] = [];
    for await (const rows of service.scan({
      base: peopleDn,
      scope: 'sub',
      filter,
      attributes: [PRIMARY],
    })) {
      found.push(...rows);
    }
    return groupBy(found, (row) => row.text(PRIMARY));
  }

  return {
    base: groupsDn,
    filter: isGroup,
    // Asked for as a range, so that Samba, which would send it whole, answers as Windows does.
    attributes: [
      'objectGUID',
      'objectSid',
      'whenChanged',
      'cn',
      'description',
      'member;range=0-1499',
    ],
    changedSince,
    async read(rows, report) {
      if (rows.length === 0) return [];
      const primary = await primaryMembers(rows);
      const groups: GroupEntry[] = [];
      for (const row of rows) {
        const identity = readIdentity(row, guidOf(row), report);
        if (!identity) continue;
        const unnamed = primary.get(ridOf(row))?.map(({ dn }) => dn) ?? [];
        groups.push({
          ...identity,
          name: row.text('cn') ?? row.dn,
          description: row.text('description'),
          isPrivileged: isPrivilegedGroup(settings, row),
          memberKeys: [...(await allValues(service, row, 'member')), ...unnamed].map(dnKey).sort(),
          modifiedAt: parseTime(row.text('whenChanged')),
        });
      }
      return groups;
    },
  };
}

async function findAll(
  service: ServiceAccount,
  base: string,
  filters: Filter[],
  attributes: string[],
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const batch of chunks(filters, PER_SEARCH)) {
    rows.push(
      ...(await service.search({ base, scope: 'sub', filter: anyOf(...batch), attributes })),
    );
  }
  return rows;
}

/** The SID of a group of the same domain as `account`. */
function siblingSid(account: Row, rid: string): Buffer {
  const sid = Buffer.from(account.bytes('objectSid')[0] ?? Buffer.alloc(4));
  sid.writeUInt32LE(Number(rid), sid.length - 4);
  return sid;
}

/** In the whole domain, and not only under the groups base: a departure must leave none. */
export async function readMemberships(
  service: ServiceAccount,
  settings: DirectorySettings,
  entries: Named[],
): Promise<Membership[]> {
  const domainDn = domainOf(settings.peopleDn);
  const byId = [...new Set(idsOf(entries))].map(hasGuid);
  // A group has no primary group.
  const people = new Set(idsOf(entries.filter(({ login }) => login)));
  const primaryOf = (row: Row): string | null =>
    people.has(guidOf(row) ?? '') ? (row.text(PRIMARY) ?? DOMAIN_USERS) : null;
  const accounts = await findAll(service, domainDn, byId, [
    'objectGUID',
    'objectSid',
    'memberOf',
    PRIMARY,
  ]);
  const named = new Map<Row, string[]>();
  const filters = new Map<string, Filter>();
  for (const account of accounts) {
    named.set(account, await allValues(service, account, 'memberOf'));
    for (const dn of named.get(account) ?? []) filters.set(dn, equals('distinguishedName', dn));
    const rid = primaryOf(account);
    if (rid) filters.set(rid, equals('objectSid', siblingSid(account, rid)));
  }
  const groups = await findAll(
    service,
    domainDn,
    [...filters.values()],
    ['objectGUID', 'objectSid', 'cn'],
  );
  const [byDn, byRid] = [indexBy(groups, ({ dn }) => dnKey(dn)), indexBy(groups, ridOf)];

  return accounts.flatMap((account) => {
    const member = {
      entryId: guidOf(account) ?? '',
      value: account.dn,
      memberKey: dnKey(account.dn),
      irregular: false,
    };
    const membership = (group: Row | undefined, isFixed = false): Membership[] =>
      group
        ? [
            {
              ...member,
              attribute: 'member',
              isFixed,
              groupId: guidOf(group) ?? '',
              groupName: group.text('cn') ?? group.dn,
              groupDn: group.dn,
              isPrivileged: isPrivilegedGroup(settings, group),
            },
          ]
        : [];
    const rid = primaryOf(account) ?? '';
    const explicit = (named.get(account) ?? []).map((dn) => byDn.get(dnKey(dn)));
    // Domain Users is where an account goes when it leaves its primary group.
    const isLastResort = (group: Row | undefined): boolean =>
      !!group && ridOf(group) === DOMAIN_USERS;
    return [...explicit, byRid.get(rid)].flatMap((group) => membership(group, isLastResort(group)));
  });
}

export async function changeMembers(
  service: ServiceAccount,
  { peopleDn }: DirectorySettings,
  groupId: string,
  { add, remove }: MemberChange,
): Promise<void> {
  const domainDn = domainOf(peopleDn);
  const [group] = await findAll(
    service,
    domainDn,
    [allOf(hasGuid(groupId), isGroup)],
    ['objectSid'],
  );
  if (!group)
    throw new DirectoryError('NO_SUCH_ENTRY', `There is no group ${groupId} in ${domainDn}`);

  async function write(dn: string, operation: 'add' | 'delete', values: string[]): Promise<void> {
    if (values.length === 0) return;
    const result = await service.send(
      modifyRequest(dn, [{ operation, attribute: 'member', values }]),
    );
    // Windows answers a repeated add with 68 and a repeated removal with 53. The read-back has the last word.
    const repeats =
      operation === 'add' ? [ALREADY_EXISTS, VALUE_EXISTS] : [UNWILLING, NO_SUCH_ATTRIBUTE];
    if (!repeats.includes(result.code)) return expectSuccess(result, dn);
    if (values.length > 1) for (const value of values) await write(dn, operation, [value]);
  }

  const leaving = remove.map(({ entryId }) =>
    allOf(hasGuid(entryId), equals(PRIMARY, ridOf(group))),
  );
  for (const { dn } of await findAll(service, domainDn, leaving, ['1.1'])) {
    const [everyone] = await findAll(
      service,
      domainDn,
      [equals('objectSid', siblingSid(group, DOMAIN_USERS))],
      ['1.1'],
    );
    // Only a group that names the account can become its primary one. Usually it is there already.
    if (everyone) await write(everyone.dn, 'add', [dn]).catch(ifNoRights);
    await service.replace(dn, { [PRIMARY]: DOMAIN_USERS });
  }
  await write(
    group.dn,
    'add',
    add.map(({ entry }) => entry.dn),
  );
  await write(
    group.dn,
    'delete',
    remove.map(({ value }) => value),
  );
}

function ifNoRights(error: unknown): void {
  if (!(error instanceof DirectoryError) || error.fault !== 'NO_RIGHTS') throw error;
}
