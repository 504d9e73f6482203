import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { writeLists } from './lists.js';
import { root, runStep, tool } from './run.js';

const SERVER_SOURCES = ['core', 'graph', 'server', 'workers', 'deploy/openldap', 'tsconfig.json'];

const at = (path) => join(root, path);

/** The files at or under `paths`, relative to the root. */
function filesIn(...paths) {
  return paths.flatMap((path) =>
    fs.statSync(at(path)).isDirectory()
      ? filesIn(...fs.readdirSync(at(path)).map((name) => join(path, name)))
      : [path],
  );
}

/** Does `work` unless it was last done on the same inputs and its outputs are still there. */
async function unlessFresh(name, { inputs, outputs }, work) {
  const hash = createHash('sha256');
  for (const file of [...inputs, 'package-lock.json', 'scripts/set-up.js'].sort()) {
    if (!file.endsWith('.test.ts')) hash.update(file).update(fs.readFileSync(at(file)));
  }
  const digest = hash.digest('hex');
  const stamp = at(`node_modules/.cache/set-up/${name}`);
  const exist = [stamp, ...outputs.map(at)].every((path) => fs.existsSync(path));
  if (exist && fs.readFileSync(stamp, 'utf8') === digest) return;

  fs.rmSync(stamp, { force: true });
  await work();
  fs.mkdirSync(dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, digest);
}

function lockedPackages(file) {
  return fs.existsSync(at(file)) ? JSON.parse(fs.readFileSync(at(file), 'utf8')).packages : {};
}

export async function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Guarita needs Node.js 20.19 or later, and this is ${process.version}.`);
    process.exit(1);
  }

  // npm writes its own record of node_modules last, so an interrupted install has none.
  const installed = lockedPackages('node_modules/.package-lock.json');
  const complete = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (complete) return;
  // No dependency needs its install script, and this package's own would build twice.
  const flags = [
    '--include=dev',
    '--include=optional',
    '--ignore-scripts',
    '--no-dry-run',
    '--no-global',
    '--prefix',
    root,
  ];
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  await runStep('Installing dependencies…', 'npm', ['install', '--no-save', ...flags, ...quiet]);
}

/** Whether the GraphQL types are generated from this file. */
export const isCodegenInput = (file) =>
  /\.graphql$|^graph\/.+\/models\.ts$/.test(file) && file !== 'graph/schema.graphql';

export async function generate() {
  writeLists();
  const documents = filesIn('graph', 'client').filter(isCodegenInput);
  const outputs = documents
    .filter((file) => file.startsWith('client'))
    .map((file) => file.replace(/graphql$/, 'generated.ts'))
    .concat('graph/resolvers.generated.ts', 'client/platform/api/schema.generated.ts')
    .concat('client/platform/api/actions.generated.ts');
  await unlessFresh(
    'generate',
    { inputs: [...documents, 'codegen.ts', 'scripts/actions-preset.ts'], outputs },
    () =>
      runStep('Generating types from the GraphQL schema…', tool('graphql-codegen'), ['--silent']),
  );
}

async function buildServer() {
  const inputs = filesIn(...SERVER_SOURCES);
  const command = 'dist/server/cli/main.js';
  await unlessFresh('server', { inputs, outputs: [command] }, async () => {
    for (const path of SERVER_SOURCES) {
      fs.rmSync(at(`dist/${path}`), { recursive: true, force: true });
    }
    // Checking types is the job of `npm run typecheck`, and would slow every first start.
    const flags = ['--noEmit', 'false', '--noCheck', '--incremental', 'false'];
    await runStep('Building the server…', tool('tsc'), [...flags, '--tsBuildInfoFile', 'null']);
    for (const file of inputs.filter((file) => /^deploy|^graph\/.+\/.+\.graphql$/.test(file))) {
      fs.cpSync(at(file), at(`dist/${file}`));
    }
    fs.chmodSync(at(command), 0o755);
  });
}

async function buildClient() {
  const files = { inputs: filesIn('client'), outputs: ['dist/client/index.html'] };
  const args = ['build', '--config', 'client/vite.config.ts', '--logLevel', 'error'];
  const env = { ...process.env, NODE_ENV: 'production' };
  await unlessFresh('client', files, () =>
    runStep('Building the console…', tool('vite'), args, { env }),
  );
}

/** Takes a fresh clone, or a changed one, to an up-to-date dist/. */
export async function build() {
  await install();
  await generate();
  await Promise.all([buildServer(), buildClient()]);
}
