import { sql } from 'kysely';
import { afterAll, expect, test } from 'vitest';
import { MAX_WAITING } from '../../core/credentials/sign-in/anonymous-pace.ts';
import { SIGN_IN } from '../../e2e/support/api.ts';
import { BLOCK, deskOf } from '../../e2e/support/operations.ts';
import { startTestbed } from '../../e2e/support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const helpdesk = await testbed.operator('HELPDESK');

const times = <Item>(length: number, make: (n: number) => Item) =>
  Array.from({ length }, (_, n) => make(n));
const nested = (depth: number, leaves: string) =>
  `${'roles { account { '.repeat(depth)} ${leaves} ${'} } '.repeat(depth)}`;
const WIDE = `query ($rows: Int) { ${times(4, (n) => `a${n}: accounts(perPage: $rows) { items { ...wide } }`).join(' ')} }
  fragment wide on Account { ${nested(3, 'id login name')} }`;

test('a body over the limit is refused, and the limit is named', async () => {
  const { response, errors } = await testbed.anonymous().request('x'.repeat(300_000));
  expect([response.status, errors[0].message]).toEqual([413, expect.stringContaining('256 KiB')]);
});

test.for<[string, string]>([
  ['depth limit', `{ viewer { account { ${nested(5, 'id')} } } }`],
  ['Aliases limit', `{ ${times(16, (n) => `a${n}: viewer { id }`).join(' ')} }`],
  ['5000 tokens', `{ blockPreview(logins: [${'"a" '.repeat(5000)}]) { login } }`],
  ['cost limit of 250000', WIDE],
])('a query over the %s is a clear 400', async ([limit, query]) => {
  const { response, errors } = await helpdesk.api.request(query, { rows: 1000 });
  expect([response.status, errors[0].message]).toEqual([400, expect.stringContaining(limit)]);
});

test('the same fields pass for fewer rows, and a negative page buys no cost back', async () => {
  expect(await helpdesk.api.refusal(WIDE, { rows: 100 })).toBeNull();
  const offset = WIDE.replace(
    '{ a0:',
    '{ less: accounts(perPage: -9000) { items { ...wide } } a0:',
  );
  expect((await helpdesk.api.refusal(offset, { rows: 1000 })).message).toContain('cost limit');
});

test.for<[string, string, string]>([
  ['perPage', 'accounts(perPage: 1001)', 'from 1 to 1000'],
  ['countUpTo', 'accounts(countUpTo: 0)', 'starts at 1'],
  ['q', `accounts(filter: { q: "${'a'.repeat(201)}" })`, 'limit is 200'],
])('%s beyond its limit is bad input', async ([field, list, limit]) => {
  expect(await helpdesk.api.refusal(`{ ${list} { total } }`)).toEqual({
    code: 'BAD_USER_INPUT',
    field,
    message: expect.stringContaining(limit),
  });
});

test('a note over the limit is refused whole, and not cut', async () => {
  const person = await testbed.person();
  const refusal = await helpdesk.api.refusal(BLOCK, { id: person.id, note: 'a'.repeat(1001) });
  expect(refusal).toMatchObject({
    field: 'note',
    message: expect.stringContaining('limit is 1000'),
  });
  expect(await deskOf(helpdesk.api).account(person)).toMatchObject({ holds: [] });
});

test('a count stops where it is asked to, and is exact below that', async () => {
  await Promise.all(times(4, () => testbed.person({ name: 'Contagem Fictícia' })));
  const count = async (list: string) =>
    (await helpdesk.api.send(`{ accounts(filter: { q: "contagem" }, ${list}) { total } }`)).accounts
      .total;
  const lists = [
    'perPage: 1',
    'perPage: 1, countUpTo: 3',
    'perPage: 9, countUpTo: 3',
    'perPage: 1, countUpTo: 9',
  ];
  expect(await Promise.all(lists.map(count))).toEqual([4, 3, 3, 4]);
});

test('a block is proven while a flood of sign-ins is stuck, and the excess is turned away', async () => {
  const person = await testbed.person();
  const answers: string[] = [];
  const send = async (query: string, variables: object) =>
    void answers.push((await testbed.anonymous().refusal(query, variables))?.code ?? 'ok');
  const answered = (code: string) => answers.filter((each) => each === code).length;

  const flood = await testbed.services.db.transaction().execute(async (db) => {
    // Each wrong sign-in now keeps its connection until this transaction ends.
    await sql`lock table failed_attempts`.execute(db);
    const sent = [
      ...times(MAX_WAITING + 10, (n) =>
        send(SIGN_IN, { login: `ninguem${n}`, password: 'Errada-1' }),
      ),
      ...times(50, (n) => send(`{ checkPassword(password: "Senha-${n}") { met } }`, {})),
    ];
    await expect.poll(() => answered('TOO_MANY_REQUESTS')).toBe(7);

    const desk = deskOf(helpdesk.api);
    const hold = await desk.block(person);
    await expect.poll(() => desk.receipt(hold)).toMatchObject({ proof: 'BIND_REFUSED' });
    expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
    expect(answered('UNAUTHENTICATED')).toBe(0);
    return sent;
  });
  await Promise.all(flood);
  expect([answered('UNAUTHENTICATED'), answered('ok')]).toEqual([MAX_WAITING + 3, 50]);
});

async function batch(operations: object[]) {
  const response = await fetch(`${testbed.url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'accept-language': 'en',
      cookie: helpdesk.api.cookie(),
    },
    body: JSON.stringify(operations),
  });
  return { status: response.status, body: JSON.parse(await response.text()) };
}

const VIEWER = { query: '{ viewer { login } }' };

test('each query of a batch has its own answer, and its own permission check', async () => {
  const { body } = await batch([VIEWER, { query: '{ auditEvents { total } }' }, { query: '{' }]);
  expect(body).toMatchObject([
    { data: { viewer: { login: helpdesk.login } } },
    { errors: [{ extensions: { code: 'FORBIDDEN' } }] },
    { errors: [{ extensions: { code: 'GRAPHQL_PARSE_FAILED' } }] },
  ]);
});

test('a batch takes no mutation, and from 1 to 25 queries', async () => {
  const person = await testbed.person();
  const { body } = await batch([{ query: BLOCK, variables: { id: person.id } }]);
  expect(body[0].errors[0].message).toContain('only queries');
  expect(await deskOf(helpdesk.api).account(person)).toMatchObject({ holds: [] });
  for (const length of [0, 26]) {
    expect(await batch(times(length, () => VIEWER))).toMatchObject({
      status: 400,
      body: { errors: [{ message: 'A batch has from 1 to 25 queries.' }] },
    });
  }
});

test('the queries of a batch share the cost limit', async () => {
  const { body } = await batch(times(25, () => ({ query: WIDE, variables: { rows: 100 } })));
  expect([body[0].errors, body[24].errors[0].message]).toEqual([
    undefined,
    expect.stringContaining('cost limit'),
  ]);
});
