import { chunks } from '../../common/collections.ts';
import type { MemberChange, Membership, Named, Reached, Suspicion } from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { dnKey, loginKey } from '../dn.ts';
import { allOf, anyOf, equals, present, type Filter } from '../ldap/filter.ts';
import { modifyRequest, type Change } from '../ldap/requests.ts';
import {
  expectSuccess,
  NO_SUCH_ATTRIBUTE,
  OBJECT_CLASS_VIOLATION,
  SUCCESS,
  VALUE_EXISTS,
} from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import { isNamedPrivileged } from '../protection.ts';
import type { Tree } from './tree.ts';

/** The attribute in which each class of group names its members. */
export const MEMBER_ATTRIBUTES = {
  groupOfNames: 'member',
  groupOfUniqueNames: 'uniqueMember',
  posixGroup: 'memberUid',
  organizationalRole: 'roleOccupant',
};

const ATTRIBUTES = Object.values(MEMBER_ATTRIBUTES);
export const NAMING = ['entryUUID', 'cn'];
const ENTRIES_PER_SEARCH = 100;
/** The usual filler of a group that must have a member and has none. */
const NOBODY = '';

/** An entry of any class counts as a group if it has members. */
export const isGroup: Filter = anyOf(
  ...['groupOfMembers', ...Object.keys(MEMBER_ATTRIBUTES)].map((name) =>
    equals('objectClass', name),
  ),
  ...ATTRIBUTES.map(present),
);

export function describeGroup(
  { settings }: Tree,
  row: Row,
): Omit<Reached, 'entryId' | 'by' | 'through'> {
  return {
    groupId: row.text('entryUUID') ?? '',
    groupName: row.text('cn') ?? row.dn,
    groupDn: row.dn,
    isPrivileged: isNamedPrivileged(settings, row.dn),
  };
}

const valueOf = ({ dn, login = '' }: Named, attribute: string): string =>
  attribute === 'memberUid' ? login : dn;
const keyOf = (value: string, attribute: string): string =>
  attribute === 'memberUid' ? loginKey(value) : dnKey(value);

export async function readMemberships(
  tree: Tree,
  entries: Named[],
  suspected: Suspicion[] = [],
): Promise<Membership[]> {
  const attributes = [...NAMING, ...ATTRIBUTES];
  const found: Membership[] = [];
  for (const batch of chunks(entries, ENTRIES_PER_SEARCH)) {
    const naming = (names: string[]): Filter[] =>
      batch.flatMap((entry) =>
        names
          .filter((name) => valueOf(entry, name))
          .map((name) => equals(name, valueOf(entry, name))),
      );
    // roleOccupant is seldom indexed, so the class keeps that part from reading the whole tree.
    const filter = anyOf(
      ...naming(['member', 'uniqueMember', 'memberUid']),
      allOf(equals('objectClass', 'organizationalRole'), anyOf(...naming(['roleOccupant']))),
    );
    const onlyValues = [...NAMING.map(present), ...naming(ATTRIBUTES)];
    found.push(
      ...membershipsIn(tree, await tree.search({ filter, attributes, onlyValues }), batch, false),
    );
  }

  // slapd does not match a `uniqueMember` that carries a UID, or a `memberUid` in another case.
  const marks = ({ entryId, groupId, memberKey }: Suspicion): string =>
    [entryId, groupId, memberKey].join();
  const matched = new Set(
    found.flatMap((each) => [marks(each), marks({ ...each, memberKey: undefined })]),
  );
  const unmatched = suspected.filter((each) => !matched.has(marks(each)));
  for (const groupId of new Set(unmatched.map((each) => each.groupId))) {
    const rows = await tree.search({ attributes, filter: equals('entryUUID', groupId) });
    found.push(
      ...membershipsIn(tree, rows, entries, true).filter((each) => !matched.has(marks(each))),
    );
  }
  return found;
}

function membershipsIn(
  tree: Tree,
  groups: Row[],
  entries: Named[],
  irregular: boolean,
): Membership[] {
  const byKey = new Map(
    entries.flatMap(({ id, dn, login }) =>
      [...(dn ? [dnKey(dn)] : []), ...(login ? [loginKey(login)] : [])].map((key) => [key, id]),
    ),
  );
  return groups.flatMap((row) => {
    const group = describeGroup(tree, row);
    return ATTRIBUTES.flatMap((attribute) =>
      row.texts(attribute).flatMap((value) => {
        const memberKey = keyOf(value, attribute);
        const entryId = byKey.get(memberKey);
        return entryId ? { ...group, entryId, memberKey, attribute, value, irregular } : [];
      }),
    );
  });
}

/** Adds and deletes single values, so nobody else's membership is ever overwritten. */
export async function changeMembers(
  tree: Tree,
  groupId: string,
  { add, remove }: MemberChange,
): Promise<void> {
  const [group] = await tree.search({
    filter: equals('entryUUID', groupId),
    attributes: ['objectClass'],
  });
  if (!group) throw new DirectoryError('NO_SUCH_ENTRY', `There is no group ${groupId}`);
  const classes = group.texts('objectClass').map((name) => name.toLowerCase());
  const usual = Object.entries(MEMBER_ATTRIBUTES).flatMap(([name, attribute]) =>
    classes.includes(name.toLowerCase()) ? attribute : [],
  );

  if (usual.length === 0) usual.push('member');
  for (const attribute of ATTRIBUTES) {
    const write = (operation: Change['operation'], values: string[]): Promise<void> =>
      writeValues(tree.service, group.dn, { operation, attribute, values });
    const joining = add.filter(({ attributes }) => (attributes ?? usual).includes(attribute));
    await write(
      'add',
      joining.map(({ entry }) => valueOf(entry, attribute)),
    );
    if (joining.length > 0 && attribute !== 'memberUid') await write('delete', [NOBODY]);
    const leaving = remove.filter((each) => each.attribute === attribute);
    await write(
      'delete',
      leaving.map(({ value }) => value),
    );
  }
}

async function writeValues(service: ServiceAccount, dn: string, change: Change): Promise<void> {
  if (change.values.length === 0) return;
  let result = await service.send(modifyRequest(dn, [change]));
  if (result.code === OBJECT_CLASS_VIOLATION && change.operation === 'delete') {
    const filler: Change = { ...change, operation: 'add', values: [NOBODY] };
    result = await service.send(modifyRequest(dn, [filler, change]));
  }
  if (result.code === SUCCESS) return;
  if (result.code !== VALUE_EXISTS && result.code !== NO_SUCH_ATTRIBUTE) expectSuccess(result, dn);
  // One value was already added or removed, which fails the whole operation. Retry one by one.
  if (change.values.length === 1) return;
  for (const value of change.values) await writeValues(service, dn, { ...change, values: [value] });
}
