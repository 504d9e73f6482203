import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../server/sandbox/ports.ts';
import { launch, readyDemo, ROOT, scriptClient } from './support/command-line.ts';
import { removeFolder, temporaryFolder } from './support/temporary-folder.ts';

async function npm(cwd: string, ...args: string[]) {
  const { code, output } = await launch('npm', args, { cwd }).ended;
  expect(code, output).toBe(0);
}

test('the tarball runs the demo outside the checkout, with no install script', async () => {
  const project = temporaryFolder();
  onTestFinished(() => removeFolder(project));
  await npm(ROOT, 'pack', '--pack-destination', project);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await npm(
    project,
    'install',
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
    `./${tarball}`,
  );

  const port = await freePort();
  const args = ['demo', `--port=${port}`, '--data=data', '--accounts=20'];
  const demo = launch(join(project, 'node_modules/.bin/guarita'), args, { cwd: project });
  onTestFinished(async () => void (await demo.stop()));
  const { url, operators } = await readyDemo(demo, join(project, 'data'), port);

  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? '', url));
  expect(script.headers.get('content-type')).toContain('javascript');

  const client = scriptClient(url);
  await client.signIn(operators.helpdesk);
  expect(await client.send('{ accounts { total } }')).toEqual({ accounts: { total: 20 } });
}, 300_000);
