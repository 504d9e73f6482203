import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { TOTP } from 'otpauth';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { sandboxEnvironment } from '../server/sandbox/environment.ts';
import { startInbox, type Inbox } from '../server/sandbox/inbox.ts';
import { freePort } from '../server/sandbox/ports.ts';
import { withDatabase } from '../server/services.ts';
import { readSettings, VARIABLES } from '../server/settings.ts';
import { guarita, ROOT, scriptClient, started, type Command } from './support/command-line.ts';
import { scratchDirectory } from './support/directory-admin.ts';
import { scratchDatabase } from './support/testbed.ts';

const newKey = () => randomBytes(32).toString('base64');

let directory: Awaited<ReturnType<typeof scratchDirectory>>;
let inbox: Inbox;
let env: Record<string, string>;

beforeAll(async () => {
  [directory, inbox] = await Promise.all([scratchDirectory(), startInbox()]);
  env = sandboxEnvironment({
    port: await freePort(),
    databaseUrl: await scratchDatabase(),
    directory: directory.ldap.settings,
    smtpUrl: inbox.url,
    encryptionKey: newKey(),
  });
});

afterAll(() => Promise.all([directory.discard(), inbox.stop()]));

const run = (args: string[], overrides = {}) => guarita(args, { ...env, ...overrides }).ended;
const block = (login: string) => run(['block', login, '--note', 'Chamado 1']);
const ended = (code: number, text: RegExp) => ({ code, output: expect.stringMatching(text) });

async function startWorker(): Promise<Command> {
  const worker = await started('worker', env);
  onTestFinished(async () => void (await worker.stop()));
  return worker;
}

test('each bad setting is named, and its value is not', async () => {
  const bad = {
    GUARITA_DATABASE_URL: 'mysql://guarita:segredo@127.0.0.1/guarita',
    GUARITA_ENCRYPTION_KEY: 'segredo',
    GUARITA_LDAP_BIND_DN: 'segredo',
    GUARITA_LDAP_BIND_PASSWORD: '',
    GUARITA_PORT: 'segredo',
  };
  const { code, output } = await run(['serve'], bad);
  expect(output.match(/GUARITA_\w+/g)).toEqual(Object.keys(bad));
  expect(output).not.toContain('segredo');
  expect(code).toBe(1);
});

test('serve asks for the migration, which is safe to start several times at once', async () => {
  const empty = { GUARITA_DATABASE_URL: await scratchDatabase('template0') };
  expect(await run(['serve'], empty)).toEqual(ended(1, /Run `guarita migrate` first.\n$/));
  const together = await Promise.all([1, 2, 3].map(() => guarita(['migrate'], empty).ended));
  expect(together.map(({ code, output }) => `${code} ${output.slice(0, 7)}`).sort()).toEqual([
    '0 Applied',
    '0 The dat',
    '0 The dat',
  ]);
});

describe('guarita serve', () => {
  let server: Command;
  let url: string;

  beforeAll(async () => {
    server = await started('serve', env);
    url = readSettings(env).policy.publicUrl;
  });

  afterAll(() => server.stop());

  test('the first admin enrols and grants helpdesk, whose block the worker verifies', async () => {
    const { addPerson, binds } = directory.admin;
    const [first, attendant, victim] = await Promise.all([addPerson(), addPerson(), addPerson()]);
    const worker = await startWorker();

    async function enrol(who: typeof first, code: string | undefined) {
      const client = scriptClient(url);
      expect((await client.signIn(who)).signIn.mustEnrolSecondFactor).toBe(true);
      const { begun } = await client.send(
        `mutation { begun: startSecondFactorEnrolment(enrolmentCode: "${code}") { secret } }`,
      );
      const totp = new TOTP({ secret: begun.secret }).generate();
      await client.send(`mutation { confirmSecondFactor(code: "${totp}") { permissions } }`);
      return client;
    }

    const { output } = await run(['admin', first.login]);
    const admin = await enrol(first, /Enrolment code: (\S+)/.exec(output)?.[1]);
    async function idOf({ login }: typeof first): Promise<string> {
      const search = `{ accounts(filter: { q: "${login}" }) { items { id } } }`;
      const found = async () => (await admin.send(search)).accounts.items;
      await expect.poll(found).toHaveLength(1);
      return (await found())[0].id;
    }
    const accountId = await idOf(attendant);
    const { issued } = await admin.send(`mutation {
      grantRole(accountId: "${accountId}", role: HELPDESK) { id }
      issued: issueEnrolmentCode(accountId: "${accountId}", identityCheck: "Em pessoa") { code }
    }`);

    const helpdesk = await enrol(attendant, issued.code);
    const { hold } = await helpdesk.send(`mutation {
      hold: reportCompromise(accountId: "${await idOf(victim)}", reason: ROBBERY) { id }
    }`);
    await expect
      .poll(() => helpdesk.send(`{ hold(id: "${hold.id}") { state } }`))
      .toEqual({ hold: { state: 'VERIFIED' } });
    expect(await binds(victim.dn, victim.password)).toBe(false);
    expect(await worker.stop('SIGTERM')).toMatchObject({ code: 0 });
  });

  test('nothing of the demo exists', async () => {
    const answers = await Promise.all([
      fetch(`${url}/demo/personas`),
      fetch(`${url}/demo/inbox`),
      fetch(`${url}/demo/sign-in`, { method: 'POST' }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
    const page = await (await fetch(url)).text();
    expect(page).toContain('<script');
    expect(page).not.toContain('guarita-demo');
  });

  test('SIGTERM ends it with status 0', async () => {
    expect(await server.stop('SIGTERM')).toMatchObject({ code: 0 });
  });
});

describe('guarita block', () => {
  test('it needs no worker', async () => {
    const { login, dn, password } = await directory.admin.addPerson();
    expect(await block(login)).toEqual(ended(0, /Verified after \d+ ms/));
    expect(await directory.admin.binds(dn, password)).toBe(false);
  });

  test('an unknown login is named', async () => {
    expect(await block('ninguem')).toEqual(ended(1, /^No account has the login ninguem.\n$/));
  });

  test('with the directory down it says so, and a worker finishes the block later', async () => {
    const { login, dn, password } = await directory.admin.addPerson();
    // Any command about an account brings it into the mirror.
    expect(await run(['admin', login])).toMatchObject({ code: 0 });
    await directory.ldap.stop();
    expect(await block(login).finally(directory.ldap.start)).toEqual(ended(2, /NOT YET IN FORCE/));

    await startWorker();
    const { read, binds } = directory.admin;
    await expect.poll(() => read(dn, 'pwdEndTime')).toHaveLength(1);
    expect(await binds(dn, password)).toBe(false);
  });
});

test('audit verify passes an intact trail, and names an altered event', async () => {
  const own = { GUARITA_DATABASE_URL: await scratchDatabase() };
  await run(['admin', (await directory.admin.addPerson()).login], own);
  const verify = () => guarita(['audit', 'verify'], own).ended;
  expect(await verify()).toEqual(ended(0, /is intact: [1-9]\d* events/));

  await withDatabase(own.GUARITA_DATABASE_URL, (db) =>
    sql`alter table audit_events disable trigger user;
      update audit_events set at = at - interval '1 day' where id = 2`.execute(db),
  );
  expect(await verify()).toEqual(ended(1, /event 2 is altered/));
});

test('docker-compose.yml runs commands that exist, with settings that pass', async () => {
  const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');
  const secrets = read('deploy/create-env.sh').match(/^[A-Z_]+(?==)/gm);
  const interpolated = read('docker-compose.yml').replace(
    /\$\{(\w+):([?-])(.*?)\}/g,
    (_, name, operator, fallback) => {
      if (operator === '-') return fallback;
      expect(secrets).toContain(name);
      return name.endsWith('KEY') ? newKey() : 'segredo';
    },
  );
  const { services } = parse(interpolated, { merge: true });
  const { output: help } = await guarita(['--help']).ended;
  const known = Object.keys(VARIABLES.shape).map((name) => `GUARITA_${name}`);

  for (const name of ['migrate', 'serve', 'worker']) {
    const { command, environment } = services[name];
    expect(help).toContain(`\n  ${command.join(' ')} `);
    expect(known).toEqual(expect.arrayContaining(Object.keys(environment)));
    expect(() => readSettings(environment)).not.toThrow();
  }
});
