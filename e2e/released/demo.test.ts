import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startOpenLdap } from '../../server/sandbox/openldap.ts';
import { freePort } from '../../server/sandbox/ports.ts';
import { startPostgres } from '../../server/sandbox/postgres.ts';
import { apiClient } from '../support/api.ts';
import { guarita, readyDemo } from '../support/command-line.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { RELEASES, type Release } from './releases.ts';

/** The servers' own files are too large to keep, so they are rebuilt from the release's dumps. */
async function rebuildDemoFolder(release: Release, folder: string) {
  const files = Object.entries(release.demoFiles);
  for (const [path, text] of files.filter(([path]) => !/PG_VERSION$|loaded$/.test(path))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const postgres = await startPostgres({ dataDir: join(folder, 'postgres'), durable: false });
  await release.loadDatabase(postgres.url).finally(postgres.stop);
  await (
    await startOpenLdap({ dataDir: join(folder, 'openldap'), ldif: release.entries() })
  ).stop();

  // A cluster opens only under the major version of PostgreSQL that made it.
  for (const [path, text] of files)
    expect(readFileSync(join(folder, path), 'utf8'), path).toBe(text);
}

test.each(RELEASES)('a demo folder of $version opens, and serves its routes', async (release) => {
  const folder = temporaryFolder();
  onTestFinished(() => removeFolder(folder));
  await rebuildDemoFolder(release, folder);
  const port = await freePort();
  const demo = guarita(['demo', `--port=${port}`, `--data=${folder}`]);
  onTestFinished(async () => void (await demo.stop()));

  const { url, env, directory, operators } = await readyDemo(demo, folder, port);
  expect(operators).toMatchObject(release.operators);
  expect(env.GUARITA_ENCRYPTION_KEY).toBe(release.encryptionKey);
  expect(directory).toMatchObject({
    url: env.GUARITA_LDAP_URL,
    adminDn: 'cn=admin,dc=guarita,dc=example',
    adminPassword: release.demoFiles['openldap/admin-password'],
    peopleDn: 'ou=people,dc=guarita,dc=example',
    groupsDn: 'ou=groups,dc=guarita,dc=example',
  });

  const json = async (path: string) => (await fetch(url + path)).json();
  expect(await json('/readyz')).toMatchObject({ database: true, directory: true });
  expect(await json('/demo/personas')).toContainEqual(
    expect.objectContaining({ role: 'HELPDESK' }),
  );
  expect(await json('/demo/inbox')).toBeInstanceOf(Array);
  const { headers } = await fetch(`${url}/demo/sign-in`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ role: 'HELPDESK' }),
  });
  const helpdesk = apiClient(url, headers.getSetCookie()[0]?.split(';')[0]);
  const { id, login } = release.stories.suspended;
  expect(await helpdesk.send(`{ account(id: "${id}") { login status } }`)).toEqual({
    account: { login, status: 'BLOCKED' },
  });
});
