import { unescape } from 'node:querystring';
import { chunks, groupBy } from '../../common/collections.ts';
import type { Named, Reached } from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { parseDn } from '../dn.ts';
import { allOf, anyOf, equals, type Filter } from '../ldap/filter.ts';
import { parseFilter } from '../ldap/filter-text.ts';
import { searchRequest } from '../ldap/requests.ts';
import { expectAllRows, NO_SUCH_OBJECT } from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import { describeGroup, NAMING } from './groups.ts';
import type { Tree } from './tree.ts';

const ENTRIES_PER_SEARCH = 100;
const LOCAL_URL = /^ldap:\/\/\/([^?]*)(?:\?[^?]*(?:\?([^?]*)(?:\?([^?]*))?)?)?/i;

/** The groups that hold these entries by a `memberURL`, or by the entries' own `gidNumber`. */
export async function readImpliedGroups(tree: Tree, entries: Named[]): Promise<Reached[]> {
  const ids = [...new Set(entries.flatMap(({ id }) => id || []))];
  if (ids.length === 0) return [];
  const dynamic = await tree.search({
    filter: equals('objectClass', 'groupOfURLs'),
    attributes: [...NAMING, 'memberURL'],
  });
  const found: Reached[] = [];
  for (const batch of chunks(ids, ENTRIES_PER_SEARCH)) {
    const isOne = anyOf(...batch.map((id) => equals('entryUUID', id)));
    found.push(...(await byGidNumber(tree, isOne)));
    for (const group of dynamic) {
      for (const url of group.texts('memberURL')) {
        for (const row of await matching(tree, url, isOne)) {
          found.push({
            ...describeGroup(tree, group),
            entryId: row.text('entryUUID') ?? '',
            by: 'RULE',
            through: url,
          });
        }
      }
    }
  }
  return found;
}

async function byGidNumber(tree: Tree, isOne: Filter): Promise<Reached[]> {
  const attributes = [...NAMING, 'gidNumber'];
  const people = await tree.search({
    filter: allOf(isOne, equals('objectClass', 'posixAccount')),
    attributes,
  });
  const byNumber = groupBy(people, (row) => row.text('gidNumber') ?? '');
  byNumber.delete('');
  if (byNumber.size === 0) return [];
  const numbered = anyOf(...[...byNumber.keys()].map((number) => equals('gidNumber', number)));
  const groups = await tree.search({
    filter: allOf(equals('objectClass', 'posixGroup'), numbered),
    attributes,
  });
  return groups.flatMap((group) => {
    const number = group.text('gidNumber') ?? '';
    return (byNumber.get(number) ?? []).map((row): Reached => ({
      ...describeGroup(tree, group),
      entryId: row.text('entryUUID') ?? '',
      by: 'ATTRIBUTE',
      through: `gidNumber=${number}`,
    }));
  });
}

/** The entries among `isOne` that an LDAP URL selects (RFC 4516). slapd ignores a URL that names a host. */
async function matching({ service }: Tree, url: string, isOne: Filter): Promise<Row[]> {
  const match = LOCAL_URL.exec(url);
  if (!match) return [];
  const [base = '', scope = '', text = ''] = match.slice(1).map((part = '') => unescape(part));
  const rule = parseFilter(text);
  if (text && !rule) throw new DirectoryError('REFUSED', `Guarita cannot read the rule ${url}`);
  const result = await service.send(
    searchRequest({
      base,
      scope: 'sub',
      filter: rule ? allOf(isOne, rule) : isOne,
      attributes: ['entryUUID'],
    }),
  );
  if (result.code === NO_SUCH_OBJECT) return [];
  const depthOf = ({ dn }: Row): number =>
    (parseDn(dn)?.length ?? 0) - (parseDn(base)?.length ?? 0);
  const depth = { '': 0, base: 0, one: 1 }[scope.toLowerCase()];
  return expectAllRows(result, base).filter((row) => depth === undefined || depthOf(row) === depth);
}
