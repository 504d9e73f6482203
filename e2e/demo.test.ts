import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Client } from 'ldapts';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { freePort, isListening, LOOPBACK } from '../server/sandbox/ports.ts';
import { apiClient, SIGN_IN } from './support/api.ts';
import {
  guarita,
  readyDemo,
  scriptClient,
  type Command,
  type DemoFile,
} from './support/command-line.ts';
import { removeFolder, temporaryFolder } from './support/temporary-folder.ts';

const ACCOUNTS = 60;
const ROLES = ['admin', 'administration', 'auditor', 'helpdesk', 'owner', 'registrar', 'security'];

const home = temporaryFolder();
const dataDir = join(home, 'not', 'yet there');

afterAll(() => removeFolder(home));

function demoArgs(port: number) {
  return ['demo', `--port=${port}`, `--data=${dataDir}`, `--accounts=${ACCOUNTS}`];
}

function launchDemo(port: number) {
  const demo = guarita(demoArgs(port));
  onTestFinished(async () => void (await demo.stop()));
  return demo;
}

async function startDemo() {
  const port = await freePort();
  const demo = launchDemo(port);
  return { demo, file: await readyDemo(demo, dataDir, port) };
}

/** The addresses, among the demo's own, where something still listens. */
async function stillListening({ url, env }: DemoFile) {
  const urls = [url, env.GUARITA_DATABASE_URL, env.GUARITA_LDAP_URL, env.GUARITA_SMTP_URL];
  const open = await Promise.all(urls.map((url = '') => isListening(Number(new URL(url).port))));
  return urls.filter((_, index) => open[index]);
}

async function searchPeople({ directory }: DemoFile, filter: string) {
  const client = new Client({ url: directory.url });
  await client.bind(directory.adminDn, directory.adminPassword);
  const found = client.search(directory.peopleDn, { filter, attributes: ['uid', 'pwdEndTime'] });
  return (await found.finally(() => client.unbind())).searchEntries;
}

describe('a running demo', () => {
  let demo: Command;
  let file: DemoFile;

  beforeAll(async () => {
    const port = await freePort();
    demo = guarita(demoArgs(port));
    file = await readyDemo(demo, dataDir, port);
  });

  afterAll(() => demo.stop());

  test('demo.json lets a script in as each role', async () => {
    expect(Object.keys(file.operators).sort()).toEqual(ROLES);
    expect(await searchPeople(file, '(objectClass=inetOrgPerson)')).toHaveLength(ACCOUNTS);

    for (const role of ROLES) {
      const client = scriptClient(file.url);
      const { signIn } = await client.signIn(file.operators[role]);
      expect(signIn.roles).toMatchObject([{ role: role.toUpperCase() }]);
      if (role === 'registrar') expect(signIn.roles[0].unitCode).toBe('PR-SP');
      if (role === 'helpdesk') {
        expect(await client.send('{ accounts { total } }')).toEqual({
          accounts: { total: ACCOUNTS },
        });
      }
    }
  });

  test('one click signs in someone with no role, whose password the demo shows', async () => {
    const personas = await (await fetch(`${file.url}/demo/personas`)).json();
    const { login, password } = personas.find(({ role }: { role: string | null }) => !role);
    const { headers } = await fetch(`${file.url}/demo/sign-in`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ role: null }),
    });
    const clicked = apiClient(file.url, headers.getSetCookie()[0]?.split(';')[0]);
    const viewer = { login, roles: [], mustChangePassword: false };
    const typed = apiClient(file.url);
    await typed.send(SIGN_IN, { login, password });
    for (const api of [clicked, typed]) {
      expect(await api.send('{ viewer { login roles { role } mustChangePassword } }')).toEqual({
        viewer,
      });
    }
  });

  test('a second demo on the same folder is refused, and disturbs nothing', async () => {
    const { code, output } = await launchDemo(await freePort()).ended;
    expect(output).toContain('--data');
    expect(code).toBe(1);
    expect(JSON.parse(readFileSync(join(dataDir, 'demo.json'), 'utf8'))).toEqual(file);
    expect(await stillListening(file)).toHaveLength(4);
  });

  test('SIGINT leaves nothing running', async () => {
    expect(await demo.stop('SIGINT')).toMatchObject({ code: 0 });
    expect(await stillListening(file)).toEqual([]);
  });
});

test('a killed demo takes its servers along, and the next start keeps the data', async () => {
  const first = await startDemo();
  const [person] = await searchPeople(first.file, '(&(employeeType=estagiario)(!(pwdEndTime=*)))');
  const block = guarita(
    ['block', String(person?.uid), '--note', 'Celular perdido'],
    first.file.env,
  );
  expect(await block.ended).toMatchObject({ code: 0 });
  await first.demo.stop('SIGKILL');
  await expect.poll(() => stillListening(first.file)).toEqual([]);

  const { demo, file } = await startDemo();
  expect(file.operators).toEqual(first.file.operators);
  expect(await searchPeople(file, `(&(uid=${person?.uid})(pwdEndTime=*))`)).toHaveLength(1);
  expect(await guarita(['audit', 'verify'], file.env).ended).toMatchObject({ code: 0 });

  expect(await demo.stop('SIGTERM')).toMatchObject({ code: 0 });
  expect(await stillListening(file)).toEqual([]);
});

test('a busy port is named, with the way out and no stack trace', async () => {
  const port = await freePort();
  const occupant = createServer().listen(port, LOOPBACK);
  onTestFinished(() => void occupant.close());
  await once(occupant, 'listening');

  const { code, output } = await launchDemo(port).ended;
  expect(output).toMatch(new RegExp(`${port}.*--port`, 's'));
  expect(output).not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
});
