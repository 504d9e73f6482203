import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { BRASILIA } from '../core/platform/common/clock.ts';
import { addDays, dayAt } from '../core/platform/common/days.ts';
import { guarita, launch, ROOT } from './support/command-line.ts';
import { blocksOf, shell } from './support/guide.ts';
import { removeFolder, temporaryFolder } from './support/temporary-folder.ts';
import { startTestbed } from './support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const folder = temporaryFolder();
afterAll(() => removeFolder(folder));

test('the API example blocks an account', async () => {
  const person = await testbed.person();
  const { api } = await testbed.operator('SECURITY');
  const { createApiToken } = await api.send(
    'mutation ($day: Date!) { createApiToken(name: "Exemplo", scopes: [BLOCK], lastDay: $day) { secret } }',
    { day: addDays(dayAt(testbed.clock.now(), BRASILIA), 7) },
  );
  writeFileSync(
    join(folder, 'block.mjs'),
    blocksOf('api.md', 'Blocking from another system').join(''),
  );
  const env = { GUARITA_URL: testbed.url, GUARITA_TOKEN: createApiToken.secret };
  const { ended } = launch(process.execPath, ['block.mjs', person.login], { cwd: folder, env });
  expect(await ended).toEqual({ code: 0, output: `${person.login} is blocked\n` });
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
});

test('the commands of the example run', async () => {
  const person = await testbed.person();
  const script = blocksOf('api.md', 'Commands').join('').replace('maria.silva', person.login);
  const { code, output } = await shell(script, { cwd: folder, env: testbed.env });
  expect(output).toMatch(/Verified after[^]*intact[^]*"lastDay": ?"2030-12-31"/);
  expect(code).toBe(0);
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
});

test('the page names every command', async () => {
  const { output } = await guarita(['--help']).ended;
  const commands = [...(output.split('Commands:')[1] ?? '').matchAll(/^ {2}([a-z-]+)/gm)].map(
    ([, name]) => name,
  );
  const page = readFileSync(join(ROOT, 'docs/api.md'), 'utf8');
  expect(commands).toContain('block');
  expect(commands.filter((name) => !new RegExp(`\`(guarita )?${name}\\b`).test(page))).toEqual([]);
});

test('every link in the docs leads to a file, and to a heading of it', () => {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join(ROOT, 'docs', file));
  const anchorsOf = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title = '']) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [join(ROOT, 'README.md'), ...pages].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (!!anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
