// Records what this checkout stores, as the fixture of a release. See fixtures/README.md.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Operators } from '../../server/demo/cast.ts';
import { keptCredentials } from '../../server/demo/credentials.ts';
import { PERSONA_ROLES, populate } from '../../server/demo/population.ts';
import { seed } from '../../server/demo/seed.ts';
import { seedTechnical } from '../../server/demo/stories/technical.ts';
import { startOpenLdap, SUFFIX } from '../../server/sandbox/openldap.ts';
import { startPostgres } from '../../server/sandbox/postgres.ts';
import { findSlapd } from '../../server/sandbox/slapd-installation.ts';
import { guarita, ROOT } from '../support/command-line.ts';
import { directoryAdmin } from '../support/directory-admin.ts';
import { deferring } from '../support/installation.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { QUESTIONS } from './questions.ts';
import { environmentOf, openSite } from './site.ts';
import { playStories } from './stories.ts';

const START = '2080-03-04T13:00:00Z';
const ACCOUNTS = 30;
const DEMO_FILES = [
  'credentials.json',
  'postgres/password',
  'postgres/cluster/PG_VERSION',
  'openldap/admin-password',
  'openldap/service-password',
  'openldap/audit-password',
  'openldap/loaded',
];

const [release] = process.argv.slice(2);
if (!release) throw new Error('Name the release: npx tsx e2e/released/record.ts NAME');
const fixture = join(ROOT, 'e2e/released/fixtures', release);
// Fails if it exists: a release's fixture is never recorded again.
mkdirSync(fixture);
const save = (name: string, text: string) =>
  writeFileSync(join(fixture, name), name.endsWith('.gz') ? gzipSync(text, { level: 9 }) : text);
const outputOf = (program: string, args: string[], env = process.env) =>
  execFileSync(program, args, { env, encoding: 'utf8', maxBuffer: 2 ** 26 });

await deferring(async (defer) => {
  const demo = temporaryFolder();
  defer(() => removeFolder(demo));
  const { encryptionKey, personas } = keptCredentials(join(demo, 'credentials.json'));
  const { ldif, prms, logins } = populate(ACCOUNTS, (role) => personas[role].password);
  const operators = Object.fromEntries(
    PERSONA_ROLES.map((role) => [role, { login: logins[role], ...personas[role] }]),
  ) as Operators;
  const postgres = await startPostgres({ dataDir: join(demo, 'postgres'), durable: false });
  defer(postgres.stop);
  const ldap = await startOpenLdap({
    dataDir: join(demo, 'openldap'),
    ldif: [...ldif].map((entry) => entry.replace(/(?<=^pwdChangedTime: )\d{8}/m, '20800301')),
  });
  defer(ldap.stop);
  const env = await environmentOf(defer, postgres.url, ldap, encryptionKey);
  async function run(...args: string[]) {
    const { code, output } = await guarita(args, env).ended;
    if (code !== 0) throw new Error(output);
    return output;
  }

  await run('migrate');
  const site = await openSite(defer, env, START);
  await seed(site.services, operators, prms, [seedTechnical]);
  const stories = await playStories(site, directoryAdmin(ldap), operators);
  const auditor = await site.signIn(operators.auditor);
  const answers = [];
  for (const [name, query] of Object.entries(QUESTIONS)) {
    answers.push({ name, query, ...(await auditor.send(query))[name] });
  }
  save('answers.json.gz', JSON.stringify(answers));
  save('audit-export.jsonl.gz', await run('audit', 'export'));
  await run('backup', join(fixture, 'guarita.backup'));
  const dump = outputOf('pg_dump', ['--inserts', '--no-owner', postgres.url]);
  // Lines that start with a backslash are for psql, which the tests do not have.
  save('database.sql.gz', dump.replace(/^\\(un)?restrict .*\n/gm, ''));
  const slapd = await findSlapd();
  const config = join(demo, 'openldap/slapd.conf');
  save(
    'directory.ldif.gz',
    outputOf(slapd.program, ['-T', 'cat', '-f', config, '-b', SUFFIX], slapd.env),
  );
  copyFileSync(join(ROOT, 'graph/schema.graphql'), join(fixture, 'schema.graphql'));

  const facts = {
    notice: 'Everyone here is fictitious, and these secrets protect nothing.',
    recordedAt: site.clock.now(),
    encryptionKey,
    publicKey: (await run('audit', 'key')).trim(),
    operators,
    stories,
    demoFiles: Object.fromEntries(
      DEMO_FILES.map((path) => [path, readFileSync(join(demo, path), 'utf8')]),
    ),
  };
  save('facts.json', `${JSON.stringify(facts, null, 2)}\n`);
});
