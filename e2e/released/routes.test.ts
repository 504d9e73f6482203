import { afterAll, expect, test } from 'vitest';
import { SIGN_IN } from '../support/api.ts';
import { startTestbed } from '../support/testbed.ts';

const METRICS = [
  'time_to_block_seconds',
  'oldest_unapplied_change_seconds',
  'unapplied_changes',
  'sync_age_seconds',
  'directory_up',
  'failing_tasks',
];

const testbed = await startTestbed();
afterAll(() => testbed.close());

// Any unknown path answers 200 with the console's page, so each test reads the body.
async function get(path: string, headers = {}) {
  const response = await fetch(testbed.url + path, { headers });
  expect(response.status).toBe(200);
  return response;
}

test('GET /healthz says that the process lives, and repeats the request’s id', async () => {
  const response = await get('/healthz', { 'X-Request-Id': 'from-the-proxy' });
  expect(await response.json()).toMatchObject({ alive: true });
  expect(response.headers.get('X-Request-Id')).toBe('from-the-proxy');
});

test('GET /readyz names the database and the directory', async () => {
  expect(await (await get('/readyz')).json()).toMatchObject({ database: true, directory: true });
});

test('GET /metrics has every released metric', async () => {
  const text = await (await get('/metrics')).text();
  for (const name of METRICS) expect(text).toContain(`# TYPE guarita_${name} gauge`);
  expect(text).toContain(`guarita_directory_up{url="${testbed.ldap.url}"} 1`);
});

test('GET / serves the console', async () => {
  expect(await (await get('/')).text()).toMatch(/<script[^>]+src="\/assets\//);
});

test('POST /graphql signs in with a cookie, and refuses with the released codes', async () => {
  const { login, password } = await testbed.person();
  const api = testbed.anonymous();
  const codeOf = async (query: string) => (await api.refusal(query))?.code;
  expect(await codeOf('{ accounts { total } }')).toBe('UNAUTHENTICATED');

  await api.send(SIGN_IN, { login, password });
  expect(api.cookie()).toMatch(/^guarita=./);
  expect(await api.send('{ viewer { login } }')).toEqual({ viewer: { login } });
  expect(await codeOf('{ holds { total } }')).toBe('FORBIDDEN');

  const { api: helpdesk } = await testbed.operator('HELPDESK');
  const unlock = `mutation { unlockAccount(accountId: "${crypto.randomUUID()}") { id } }`;
  expect(await helpdesk.refusal(unlock)).toMatchObject({ code: 'NOT_FOUND' });
  expect(await helpdesk.refusal('{ accounts(page: 0) { total } }')).toMatchObject({
    code: 'BAD_USER_INPUT',
  });
});
