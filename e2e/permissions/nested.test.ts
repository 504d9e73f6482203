import { getNamedType, isObjectType, isRequiredArgument, type GraphQLNamedType } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { groupBy } from '../../core/platform/common/collections.ts';
import type { Context } from '../../core/platform/context.ts';
import {
  rolesWith,
  type Permission,
  type Role,
} from '../../core/platform/permissions/permissions.ts';
import { actingAs, personaAccount } from '../../server/demo/cast.ts';
import { startDemoTestbed } from '../support/demo-testbed.ts';
import { GUARDS, UNGUARDED } from './guards.ts';
import { askAll, objectsIn, queries, type Field, type Row } from './walk.ts';

const testbed = await startDemoTestbed();
afterAll(testbed.close);
const { db } = testbed.services;

const units = await db.selectFrom('units').select(['code', 'parentCode']).execute();
const accounts = await db.selectFrom('accounts').select(['id', 'login', 'unitCode']).execute();
const persona = async (role: keyof typeof testbed.operators) =>
  (await personaAccount(testbed.services, testbed.operators[role].login)).id;

const CALLERS: { role: Role | null; unit?: string; id: string }[] = [
  { role: null, id: (await testbed.person({ unit: 'PR-RJ' })).id },
  { role: 'HELPDESK', unit: 'PR-RJ', id: (await testbed.operator('HELPDESK', 'PR-RJ')).id },
  { role: 'HELPDESK', unit: 'PR-SP', id: (await testbed.operator('HELPDESK', 'PR-SP')).id },
  { role: 'REGISTRAR', unit: 'PR-SP', id: await persona('registrar') },
  { role: 'REGISTRAR', unit: 'PR-RJ', id: (await testbed.operator('REGISTRAR', 'PR-RJ')).id },
  { role: 'ADMINISTRATION', unit: 'PGR', id: await persona('administration') },
  { role: 'OWNER', id: await persona('owner') },
  { role: 'SECURITY', id: await persona('security') },
  { role: 'AUDITOR', id: await persona('auditor') },
  { role: 'ADMIN', id: await persona('admin') },
];

const security = await actingAs(testbed.services, await persona('security'));
const seesAll: Context = { ...security, actor: { ...security.actor, kind: 'SYSTEM' } };

/** The ids that some list shows, by type, to ask for them one by one. */
const ids = new Map<string, Set<unknown>>();
for (const field of queries.filter(({ args }) => !args.some(isRequiredArgument))) {
  const { data } = await askAll(seesAll, field, { perPage: 100 });
  for (const { row } of objectsIn(data?.[field.name])) {
    ids.set(row.__typename, (ids.get(row.__typename) ?? new Set()).add(row.id));
  }
}
const some = (type: string, name = 'id') =>
  [...(ids.get(type) ?? [])].slice(0, 4).map((id) => ({ [name]: id }));

function variablesFor({ name, type, args }: Field): Record<string, unknown>[] {
  const written: Record<string, Record<string, unknown>[]> = {
    blockPreview: [{ logins: accounts.slice(0, 100).map(({ login }) => login) }],
    checkPassword: [{ password: 'Qualquer-1' }],
    closures: [{ year: testbed.clock.now().getFullYear() }],
    departurePreview: some('Account', 'accountId'),
    dossier: some('Account', 'accountId'),
    forgottenPasswordQuestions: [{ login: 'ninguem' }],
    offenders: some('CheckReport', 'checkId').map((filter) => ({ filter })),
    reviewItems: some('Review', 'reviewId'),
    reviewReport: some('Review'),
    rosterReport: some('Roster'),
    rosterRows: some('Roster'),
  };
  return written[name] ?? (args.some(isRequiredArgument) ? some(getNamedType(type).name) : [{}]);
}

/** Where a record is: its own unit, or else that of the person or the record that it is about. */
function unitOf(row: Row | undefined): unknown {
  if (!row) return undefined;
  if ('unitCode' in row) return row.unitCode;
  if (row.__typename === 'Unit') return row.code;
  if (row.__typename === 'Person') return accounts.find(({ id }) => id === row.id)?.unitCode;
  return unitOf((row.unit ?? row.account ?? row.person ?? row.contract) as Row | undefined);
}

function isUnder(code: unknown, top: string): boolean {
  const parent = units.find((unit) => unit.code === code)?.parentCode;
  return code === top || (!!parent && isUnder(parent, top));
}

test('every type that a query can reach has a guard, or a reason to have none', () => {
  const reached = new Set<GraphQLNamedType>(queries.map(({ type }) => getNamedType(type)));
  for (const type of reached) {
    if (isObjectType(type))
      Object.values(type.getFields()).forEach((field) => reached.add(getNamedType(field.type)));
  }
  const records = [...reached]
    .filter(isObjectType)
    .map(String)
    .filter((name) => !name.endsWith('Page'));
  const listed = [...UNGUARDED, ...Object.keys(GUARDS).filter((name) => !name.includes('.'))];
  expect(listed.sort()).toEqual(records.sort());
});

test.for(CALLERS)(
  'no path shows $role ($unit) a record without its permission, or outside its unit',
  async ({ role, unit, id }) => {
    const context = await actingAs(testbed.services, id);
    const allows = (permission: Permission, place: unknown) =>
      !!role &&
      rolesWith(permission).includes(role) &&
      (!unit || place === undefined || isUnder(place, unit));
    const isOwn = (row: Row) =>
      [row, row.person, row.holder, row.substitute].some(
        (each) => (each as Row | undefined)?.id === id,
      );

    const leaks = new Set<string>();
    let seen = 0;
    for (const field of queries) {
      for (const variables of variablesFor(field)) {
        const { data } = await askAll(context, field, { perPage: 30, ...variables });
        for (const { row, link, above } of objectsIn(data?.[field.name])) {
          seen += 1;
          if ([row, ...above].some(isOwn)) continue;
          const home = [row, ...above].map(unitOf).find((code) => code !== undefined);
          // A transfer is also the business of the unit that it leads to.
          const place = unit && isUnder(row.toUnitCode, unit) ? unit : home;
          const shown = Object.keys(row).filter(
            (name) => row[name] !== null && typeof row[name] !== 'object',
          );
          const needs = [
            GUARDS[link] ?? GUARDS[row.__typename],
            ...shown.map((name) => GUARDS[`${row.__typename}.${name}`]),
          ];
          for (const permission of needs.filter((each) => each && !allows(each, place))) {
            leaks.add(`${field.name} → ${link}: ${row.__typename} needs ${permission}`);
          }
        }
      }
    }
    expect([...leaks]).toEqual([]);
    expect(seen).toBeGreaterThan(role ? 100 : 10);
  },
);

test.for(queries.filter(({ args }) => args.some(({ name }) => name === 'perPage')))(
  '$name makes no query per row',
  async (field) => {
    const statements: string[] = [];
    const watched = db.withPlugin({
      transformQuery({ node, queryId }) {
        statements.push(db.getExecutor().compileQuery(node, queryId).sql);
        return node;
      },
      transformResult: async ({ result }) => result,
    });
    const variables = { ...variablesFor(field)[0], perPage: 100 };
    const { errors } = await askAll({ ...seesAll, db: watched }, field, variables);
    expect(errors).toBeUndefined();
    const repeats = Math.max(
      ...[...groupBy(statements, String).values()].map(({ length }) => length),
    );
    // A loader runs once for each level of the query that needs it.
    expect(repeats).toBeLessThan(10);
  },
);
