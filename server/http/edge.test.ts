import fs from 'node:fs';
import { get } from 'node:https';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { listFailedAttempts } from '../../core/identity/failed-attempts/search.ts';
import { apiClient, SIGN_IN } from '../../e2e/support/api.ts';
import { privateCertificate } from '../../e2e/support/certificates.ts';
import { deskOf, VIEWER } from '../../e2e/support/operations.ts';
import { startTestbed } from '../../e2e/support/testbed.ts';
import { createLog } from '../log.ts';
import { freePort } from '../sandbox/ports.ts';
import { readSettings } from '../settings.ts';
import { startHttp } from './app.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());

async function serverWith(env: Record<string, string>, services = testbed.services) {
  const port = await freePort();
  const settings = readSettings({ ...testbed.env, GUARITA_PORT: String(port), ...env });
  onTestFinished(await startHttp({ ...services, policy: settings.policy }, settings));
  return `http://127.0.0.1:${port}`;
}

test('Art. 15: the public address is HTTPS beyond loopback, and Guarita can end TLS itself', async () => {
  expect(() =>
    readSettings({ ...testbed.env, GUARITA_PUBLIC_URL: 'http://guarita.example' }),
  ).toThrow('must start with https://');
  const { ca, cert, key } = await privateCertificate();
  const url = await serverWith({
    GUARITA_TLS_CERT: cert,
    GUARITA_TLS_KEY: key,
    GUARITA_PUBLIC_URL: 'https://127.0.0.1',
  });
  const status = new Promise((resolve, reject) =>
    get(url.replace('http', 'https'), { ca, agent: false }, (answer) =>
      resolve(answer.resume().statusCode),
    ).on('error', reject),
  );
  expect(await status).toBe(200);
});

test('Art. 15: a trusted proxy gives the client’s address, and must have had HTTPS from it', async () => {
  const env = { GUARITA_PUBLIC_URL: 'https://guarita.example' };
  const [behind, alone] = [
    await serverWith({ ...env, GUARITA_TRUSTED_PROXIES: '127.0.0.1' }),
    await serverWith(env),
  ];
  async function addressInTrail(url: string, protocol: string) {
    const headers = {
      'x-forwarded-for': '192.0.2.66, 198.51.100.7',
      'x-forwarded-proto': protocol,
    };
    const { response } = await apiClient(url).request(
      SIGN_IN,
      { login: 'ninguem', password: 'x' },
      headers,
    );
    return response.ok
      ? (await listFailedAttempts(testbed.system, {})).items[0]?.address
      : response.status;
  }
  expect(await addressInTrail(behind, 'https')).toBe('198.51.100.7');
  expect(await addressInTrail(behind, 'http')).toBe(403);
  expect(await addressInTrail(alone, 'https')).toBe('127.0.0.1');
});

test('a request’s log line and its answer carry one id', async () => {
  const writes = [vi.spyOn(fs, 'write'), vi.spyOn(fs, 'writeSync')];
  onTestFinished(() => void vi.restoreAllMocks());
  const api = apiClient(await serverWith({}, { ...testbed.services, log: createLog('info') }));
  const idOf = async (given: string) =>
    (await api.request(VIEWER, {}, { 'x-request-id': given })).response.headers.get('x-request-id');
  expect(await idOf('chamado-4711')).toBe('chamado-4711');
  expect(await idOf('"}{ forjado')).toMatch(/^[\da-f-]{36}$/);
  await expect
    .poll(() => writes.flatMap(({ mock }) => mock.calls.map((call) => String(call[1]))).join())
    .toMatch(/"requestId":"chamado-4711".*"status":200/);
});

test('the metrics tell the time to block, and the age of what the directory is owed', async () => {
  const url = await serverWith({ GUARITA_METRICS_TOKEN: 'segredo' });
  expect((await fetch(`${url}/metrics`)).status).toBe(401);
  async function metric(name: string) {
    const text = await (
      await fetch(`${url}/metrics`, { headers: { authorization: 'Bearer segredo' } })
    ).text();
    return Number(new RegExp(`^guarita_${name}\\S* (.*)`, 'm').exec(text)?.[1]);
  }
  const desk = deskOf((await testbed.operator('HELPDESK')).api);
  const [first, second] = [await testbed.person(), await testbed.person()];
  await testbed.sync();
  await desk.block(first);
  await testbed.settled();
  expect(await metric('time_to_block_seconds')).toBeGreaterThan(0);
  expect([await metric('oldest_unapplied_change_seconds'), await metric('directory_up')]).toEqual([
    0, 1,
  ]);

  await testbed.ldap.stop();
  await desk.block(second);
  testbed.clock.advance({ minutes: 2 });
  expect(await metric('oldest_unapplied_change_seconds')).toBeGreaterThanOrEqual(120);
  expect(await metric('sync_age_seconds')).toBeGreaterThanOrEqual(120);
  expect(await metric('directory_up')).toBe(0);
});
