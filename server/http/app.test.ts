import { getIntrospectionQuery } from 'graphql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { apiClient, SIGN_IN } from '../../e2e/support/api.ts';
import { startTestbed, type Testbed } from '../../e2e/support/testbed.ts';
import { freePort } from '../sandbox/ports.ts';
import { readSettings } from '../settings.ts';
import { startHttp } from './app.ts';

let testbed: Testbed;
beforeAll(async () => void (testbed = await startTestbed()));
afterAll(() => testbed.close());

const post = (body: string, type = 'application/json') =>
  fetch(`${testbed.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': type, 'accept-language': 'en' },
    body,
  });

/** Another web server on the same testbed, with other settings. */
async function serverWith(env: Record<string, string>) {
  const port = await freePort();
  const settings = readSettings({ ...testbed.env, ...env, GUARITA_PORT: String(port) });
  onTestFinished(await startHttp({ ...testbed.services, policy: settings.policy }, settings));
  return `http://127.0.0.1:${port}`;
}

/** What is logged beside the line that every request gets. */
function watchLog() {
  const spies = (['error', 'warn', 'info', 'debug'] as const).map((level) =>
    vi.spyOn(testbed.services.log, level).mockReturnValue(),
  );
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return () =>
    spies.flatMap((spy): unknown[][] => spy.mock.calls).filter(([, text]) => text !== 'Answered');
}

describe('guards', () => {
  test('the cookie is HttpOnly and SameSite, and behind HTTPS also Secure and host-only', async () => {
    const { login, password } = await testbed.person();
    const cookieAt = async (url: string) =>
      (await apiClient(url).request(SIGN_IN, { login, password })).response.headers.get(
        'set-cookie',
      );
    expect(await cookieAt(testbed.url)).toMatch(
      /^guarita=[\w-]{43}; Path=\/; HttpOnly; SameSite=Strict$/,
    );
    expect(
      await cookieAt(await serverWith({ GUARITA_PUBLIC_URL: 'https://guarita.example' })),
    ).toMatch(/^__Host-guarita=[\w-]{43}; Path=\/; HttpOnly; Secure; SameSite=Strict$/);
  });

  test('only Guarita’s own origin is served, and behind HTTPS not its plain twin', async () => {
    const url = await serverWith({ GUARITA_PUBLIC_URL: 'https://guarita.example' });
    const statusFrom = async (origin: string) =>
      (await apiClient(url).request('{ __typename }', {}, { origin })).response.status;
    expect(await statusFrom('https://guarita.example')).toBe(200);
    for (const origin of ['https://other.example', 'null', url])
      expect(await statusFrom(origin)).toBe(403);
  });

  test.for(['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    'a form’s %s is refused',
    async (type) => {
      expect((await post('{"query":"mutation { signOut }"}', type)).status).toBe(400);
    },
  );

  test('anonymous callers cannot use up an operator’s requests, nor choose their own address', async () => {
    const url = await serverWith({
      GUARITA_REQUESTS_PER_ADDRESS: '2',
      GUARITA_REQUESTS_PER_LOGIN: '3',
    });
    const operator = await testbed.operator('AUDITOR');
    for (const [cookie, budget] of [
      ['', 2],
      [operator.api.cookie(), 3],
    ] as const) {
      for (let sent = 0; sent <= budget; sent++) {
        const { response } = await apiClient(url, cookie).request(
          '{ __typename }',
          {},
          { 'x-forwarded-for': `192.0.2.${sent}` },
        );
        expect([response.status, response.headers.has('retry-after')]).toEqual(
          sent < budget ? [200, false] : [429, true],
        );
      }
    }
  });

  test('each query of a batch counts as a request', async () => {
    const url = await serverWith({ GUARITA_REQUESTS_PER_ADDRESS: '5' });
    const body = JSON.stringify(Array(3).fill({ query: '{ __typename }' }));
    const send = async () =>
      (
        await fetch(`${url}/graphql`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body,
        })
      ).status;
    expect([await send(), await send()]).toEqual([200, 429]);
  });

  test('introspection works', async () => {
    const { __schema } = await testbed.anonymous().send(getIntrospectionQuery());
    expect(__schema.types).toContainEqual(expect.objectContaining({ name: 'Account' }));
  });
});

describe('errors', () => {
  const SECRET = 'Segredo4711';
  const CREATE = 'mutation ($input: UnitInput!) { createUnit(code: "X", input: $input) { id } }';
  const withPassword = (literal: string) => ({
    query: `mutation { signIn(login: "a", password: ${literal}) { id } }`,
  });
  const signIn = (password: unknown) => ({ query: SIGN_IN, variables: { login: 'a', password } });

  test.for<[string, object | string]>([
    ['$password: the expected type is String!', signIn([SECRET])],
    ['$password: the expected type is String!', signIn({ [SECRET]: SECRET })],
    ['$password: the expected type is String!', signIn(4711)],
    ['$password: the expected type is String!', signIn(undefined)],
    ['Missing: timeZone', { query: CREATE, variables: { input: { name: SECRET } } }],
    ['$input.name', { query: CREATE, variables: { input: { name: [SECRET], timeZone: 'UTC' } } }],
    [
      'Accepted fields: name',
      { query: CREATE, variables: { input: { name: 'a', timeZone: 'UTC', [SECRET]: 1 } } },
    ],
    [
      'Values: HELPDESK',
      {
        query: 'query ($role: Role) { roleAssignments(filter: { role: $role }) { total } }',
        variables: { role: SECRET },
      },
    ],
    ['such as 2030', { query: `{ auditEvents(filter: { from: "${SECRET}" }) { total } }` }],
    ['password: the expected type is String!', withPassword(SECRET)],
    ['password: the expected type is String!', withPassword('-4711')],
    ['password: the expected type is String', withPassword(`["${SECRET}"]`)],
    ['password: the expected type is String!', withPassword(`{ a: """${SECRET}""" }`)],
    ['Expected Name, found String', withPassword(`"a" "${SECRET}"`)],
    ['Expected ":", found Name', withPassword(`a b ${SECRET}`)],
    ['Unterminated string', withPassword(`"${SECRET}`)],
    ['Invalid Unicode escape', withPassword('"\\u{4711Z}"')],
    ['Unexpected Name', { query: SECRET }],
    ['JSON is invalid', `{"variables":{"password":${SECRET}}}`],
    ['`variables`', { query: SIGN_IN, variables: JSON.stringify({ password: SECRET }) }],
  ])('%# names its cause, %s, and repeats no value', async ([cause, body]) => {
    const logged = watchLog();
    const response = await post(typeof body === 'string' ? body : JSON.stringify(body));
    const text = await response.text();
    expect([response.status, JSON.parse(text).errors[0].message]).toEqual([
      400,
      expect.stringContaining(cause),
    ]);
    expect(text).not.toMatch(/Segredo|4711/);
    expect(logged()).toEqual([]);
  });

  test('a fault is logged, and masked for the caller', async () => {
    const logged = watchLog();
    const ping = vi
      .spyOn(testbed.services.directory, 'ping')
      .mockRejectedValue(new Error('inner detail'));
    onTestFinished(() => ping.mockRestore());
    const { errors } = await testbed.anonymous().request(SIGN_IN, { login: 'a', password: SECRET });
    expect(errors).toEqual([
      {
        message: expect.stringContaining('Something failed'),
        path: ['signIn'],
        extensions: { code: 'INTERNAL_SERVER_ERROR' },
      },
    ]);
    expect(logged()).toEqual([
      [{ err: new Error('inner detail'), path: ['signIn'] }, 'A request failed'],
    ]);
  });

  test('a NUL character is bad input, wherever it goes', async () => {
    const [{ api }, { id }] = [await testbed.operator('ADMIN'), await testbed.person()];
    for (const query of [
      'query ($text: String) { accounts(filter: { q: $text }) { total } }',
      'query ($text: String) { accounts(filter: { unitCode: $text }) { total } }',
      'mutation ($text: String!) { signIn(login: $text, password: "a") { id } }',
      `mutation ($text: String!) { issueEnrolmentCode(accountId: "${id}", identityCheck: $text) { code } }`,
    ]) {
      expect(await api.refusal(query, { text: 'a\0b' }), query).toMatchObject({
        code: 'BAD_USER_INPUT',
      });
    }
  });
});
