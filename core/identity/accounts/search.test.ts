import fc from 'fast-check';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import {
  startTestbed,
  type Operator,
  type Testbed,
  type TestPerson,
} from '../../../e2e/support/testbed.ts';
import { suspendAccount } from '../../enforcement/holds/suspension.ts';
import { groupBy } from '../../platform/common/collections.ts';

let testbed: Testbed;
let helpdesk: Operator;
let joao: TestPerson;
const SIGNS = ['a%b', 'a_b', 'a\\b', 'a*b', "a'b", 'axb', 'ab'];

beforeAll(async () => {
  testbed = await startTestbed();
  helpdesk = await testbed.operator('HELPDESK', null, { login: 'op', name: 'Op', email: null });
  joao = await testbed.person({
    login: 'joao',
    name: 'João Conceição',
    email: 'jc@mpf.example',
    employeeNumber: '7001',
    cpf: '52998224725',
  });
  await testbed.person({
    login: 'joaozinho',
    name: 'Ênio Luz',
    employeeNumber: '70012',
    kind: 'Estagiário',
    unit: 'PR-RJ',
  });
  for (const [n, name] of SIGNS.entries())
    await testbed.person({ login: `s${n}`, name, email: null, unit: 'PR-AC' });
});
afterAll(() => testbed.close());

const LIST = `query ($filter: AccountFilter, $page: Int, $perPage: Int, $sort: Sort) {
  accounts(filter: $filter, page: $page, perPage: $perPage, sort: $sort) { total items { login } }
}`;
const logins = async (variables: object) =>
  (await helpdesk.api.send(LIST, variables)).accounts.items.map(({ login }: TestPerson) => login);
const page = async ({ id }: { id: string }, fields: string, { api } = helpdesk) =>
  (await api.send(`{ account(id: "${id}") { ${fields} } }`)).account;

test.for<[object, string[]]>([
  [{ q: 'CONCEICAO  joão' }, ['joao']],
  [{ q: 'e\u0302nio' }, ['joaozinho']],
  [{ q: 'jc@mpf' }, ['joao']],
  [{ q: 'joao' }, ['joao', 'joaozinho']],
  [{ q: ' 7001 ' }, ['joao', 'joaozinho']],
  [{ q: '529.982.247-25' }, ['joao']],
  [{ q: '52998224725' }, ['joao']],
  [{ q: '5299822472' }, []],
  [{ kind: 'INTERN' }, ['joaozinho']],
  [{ q: 'joao', unitCode: 'PR-RJ' }, ['joaozinho']],
  [{ q: 'joao', status: 'BLOCKED' }, []],
])('the filter %j finds %j, an exact match first', async ([filter, found]) => {
  expect(await logins({ filter })).toEqual(found);
});

test('wildcards and quotes stay text', async () => {
  const queries = fc.string({ unit: fc.constantFrom(..."ab%_\\*'"), minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(queries, async (q) => {
    const found = await logins({ filter: { q, unitCode: 'PR-AC' } });
    expect(found.toSorted()).toEqual(
      SIGNS.flatMap((name, n) => (name.includes(q) ? [`s${n}`] : [])),
    );
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
});

test('pages follow the order, and each knows the total', async () => {
  const request = {
    filter: { unitCode: 'PR-AC' },
    perPage: 3,
    sort: { field: 'login', order: 'DESC' },
  };
  const pages = [['s6', 's5', 's4'], ['s3', 's2', 's1'], ['s0'], []];
  for (const [index, names] of pages.entries()) {
    const { accounts } = await helpdesk.api.send(LIST, { ...request, page: index + 1 });
    expect(accounts).toEqual({ total: 7, items: names.map((login) => ({ login })) });
  }
  expect(await logins({ page: 2 ** 31 - 1, perPage: 1000 })).toEqual([]);
  expect(await logins({ filter: { q: 'joao' }, sort: { field: 'name', order: 'ASC' } })).toEqual([
    'joaozinho',
    'joao',
  ]);
});

test('a whole login leads, then the names that begin as typed, whatever the size of a page', async () => {
  const people = {
    q1: 'Zeca Vito',
    vito: 'Zulmira Reis',
    q2: 'Vitor Sá',
    q3: 'Ana Vitória',
    q4: 'Vito Alves',
  };
  for (const [login, name] of Object.entries(people))
    await testbed.person({ login, name, email: null });
  const expected = ['vito', 'q4', 'q2', 'q3', 'q1'];
  for (const perPage of [1, 2, 3, 4, 5]) {
    const found = [];
    for (let page = 1; page <= 6; page++)
      found.push(...(await logins({ filter: { q: 'vito' }, page, perPage })));
    expect(found).toEqual(expected);
  }
});

test.for<[string, object]>([
  ['page', { page: 0 }],
  ['perPage', { perPage: 0 }],
  ['perPage', { perPage: 1001 }],
  ['sort', { sort: { field: 'cpf', order: 'ASC' } }],
  ['q', { filter: { q: 'a'.repeat(201) } }],
])('a bad %s is refused by name', async ([field, variables]) => {
  expect(await helpdesk.api.refusal(LIST, variables)).toMatchObject({
    code: 'BAD_USER_INPUT',
    field,
  });
});

test('a CPF is masked, and showing it whole is audited', async () => {
  expect(await page(joao, 'maskedCpf')).toEqual({ maskedCpf: '***.982.247-**' });
  expect(await helpdesk.api.send(`mutation { revealCpf(accountId: "${joao.id}") }`)).toEqual({
    revealCpf: '529.982.247-25',
  });
  const { auditEvents } = await helpdesk.api.send(
    `{ auditEvents(filter: { accountId: "${joao.id}" }) { items { action actor { login } } } }`,
  );
  expect(auditEvents.items).toEqual([{ action: 'account.cpf-revealed', actor: { login: 'op' } }]);
});

test('the account’s page reads the directory again, for the scope too', async () => {
  const [local, person] = [await testbed.operator('HELPDESK', 'PR-SP'), await testbed.person()];
  await testbed.admin.replace(person.dn, 'cn', 'Nome Novo');
  expect(await page(person, 'name', local)).toEqual({ name: 'Nome Novo' });
  await testbed.admin.replace(person.dn, 'ou', 'PR-RJ');
  await expect(page(person, 'name', local)).rejects.toThrow('FORBIDDEN');
  await testbed.admin.remove(person.dn);
  expect(await page(person, 'status')).toEqual({ status: 'REMOVED_FROM_DIRECTORY' });
  expect(await page({ id: 'no-such-id' }, 'name')).toBeNull();
});

test('only the actions that apply are offered', async () => {
  // Contracts, departures and grants have actions too, which their own tests cover.
  const ofSignIn =
    /^(BLOCK|SUSPEND|RELEASE_SUSPENSION|UNLOCK|ISSUE_RECOVERY_CODE|REVEAL_CPF|READ_TIMELINE)$/;
  const actions = async (who: { id: string }, viewer = helpdesk) =>
    (await page(who, 'actions', viewer)).actions
      .filter((name: string) => ofSignIn.test(name))
      .sort()
      .join(' ');
  const [auditor, locked, suspended] = [
    await testbed.operator('AUDITOR'),
    await testbed.person(),
    await testbed.person(),
  ];
  await testbed.admin.lockOut(locked.dn);
  await suspendAccount(testbed.system, suspended.id, 'Licença');
  expect(await actions(joao)).toBe('BLOCK ISSUE_RECOVERY_CODE READ_TIMELINE REVEAL_CPF SUSPEND');
  expect(await actions(locked)).toBe('BLOCK ISSUE_RECOVERY_CODE READ_TIMELINE SUSPEND UNLOCK');
  expect(await actions(suspended)).toBe(
    'BLOCK ISSUE_RECOVERY_CODE READ_TIMELINE RELEASE_SUSPENSION',
  );
  expect(await actions(auditor)).toBe('BLOCK READ_TIMELINE SUSPEND');
  expect(await actions(helpdesk)).toBe('BLOCK READ_TIMELINE');
  expect(await actions(joao, auditor)).toBe('READ_TIMELINE');
});

test('no list makes a query per row', async () => {
  const { api } = await testbed.operator('SECURITY');
  for (let n = 0; n < 12; n++)
    await suspendAccount(testbed.system, (await testbed.operator('OWNER')).id, 'Licença');
  await testbed.settled();
  await testbed.workers.stop();
  const queries = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => queries.mockRestore());
  for (const list of [
    'accounts { items { unit { name } groups { name } actions secondFactorEnrolled recoveryCodeExpiresAt pendingChange { since } holds { id } roles { role } } }',
    'holds { items { account { unit { name } } placedBy { name } failure { message } } }',
    'roleAssignments { items { account { login } unit { name } grantedBy { name } } }',
    'auditEvents { items { hold { state } } }',
  ]) {
    queries.mockClear();
    await api.send(`{ ${list} }`);
    // The process makes other queries meanwhile, so what counts is how often one is repeated.
    const reads = queries.mock.calls.flatMap(([query]) =>
      (query.text ?? query).replace(/\d+/g, '').split(' union all select  part'),
    );
    const repeats = [...groupBy(reads, (text) => text).values()].map(({ length }) => length);
    expect(Math.max(...repeats), list).toBeLessThan(10);
  }
});
