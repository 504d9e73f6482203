import { afterAll, expect, onTestFinished, test } from 'vitest';
import { privateCertificate } from '../../../e2e/support/certificates.ts';
import { scratchDirectory } from '../../../e2e/support/directory-admin.ts';
import { isLoopback } from './ldap/transport.ts';
import { openDirectory } from './open-directory.ts';

const [{ ca, ...certificate }, elsewhere] = await Promise.all([
  privateCertificate(),
  privateCertificate('192.0.2.1'),
]);
const [sound, misnamed, plain] = await Promise.all(
  [certificate, elsewhere, undefined].map((each) => scratchDirectory({ certificate: each })),
);
afterAll(() => Promise.all([sound, misnamed, plain].map((each) => each?.discard())));

function ping(server: typeof sound, settings: object) {
  const directory = openDirectory({ ...server?.ldap.settings, ...settings } as never);
  onTestFinished(directory.close);
  return directory.ping().then(
    async () => (await directory.inspect()).encryption,
    ({ message }) => message,
  );
}

test.for(['ldaps', 'StartTLS'])(
  'Art. 15: %s takes only a certificate of the given authority, for that host',
  async (way) => {
    const by = (server: typeof sound) =>
      way === 'ldaps' ? { url: server?.ldap.secureUrl } : { startTls: true };
    expect(await ping(sound, { ...by(sound), ca })).toEqual({
      value: expect.stringMatching(/^TLSv1/),
    });
    expect(await ping(sound, by(sound))).toMatch(/certificate/);
    expect(await ping(sound, { ...by(sound), ca: elsewhere.ca })).toMatch(/certificate/);
    expect(await ping(misnamed, { ...by(misnamed), ca: elsewhere.ca })).toMatch(/altnames/);
  },
);

test('Art. 15: a server that refuses StartTLS gets no password', async () => {
  expect(await ping(plain, { startTls: true })).toMatch(/StartTLS was refused/);
});

test('Art. 15: only loopback counts as safe in the clear', () => {
  expect(['localhost', '127.8.9.1', '[::1]', '::ffff:127.0.0.1'].every(isLoopback)).toBe(true);
  expect(['127.0.0.1.example.org', 'localhost.example.org', '10.0.0.1', ''].some(isLoopback)).toBe(
    false,
  );
});
