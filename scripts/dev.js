import { spawnSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { relative } from 'node:path';
import { clearTimeout, setTimeout } from 'node:timers';
import { writeLists } from './lists.js';
import { root, run, tool } from './run.js';
import { build, isCodegenInput } from './set-up.js';
import { watchTree } from './watch-tree.js';

/** A mistake in a document is printed, and the next save tries again. */
function generateTypes(layer) {
  const { status, stdout, stderr } = spawnSync(tool('graphql-codegen'), { cwd: root });
  console.log(status === 0 ? 'Types generated.' : `${stdout}${stderr}`);
  // Node restarts only for imported files, so touch the module that reads the SDL.
  if (layer === 'graph') utimesSync(`${root}graph/schema.ts`, new Date(), new Date());
}

/** Runs `work` once after a burst of calls. */
function debounced(work) {
  let pending;
  return () => {
    clearTimeout(pending);
    pending = setTimeout(work, 100);
  };
}

await build();

const updateLists = debounced(writeLists);
for (const layer of ['client', 'core', 'graph']) {
  const updateTypes = debounced(() => generateTypes(layer));
  watchTree(root + layer, (path) => {
    updateLists();
    if (isCodegenInput(relative(root, path))) updateTypes();
  });
}

const watching = ['--watch', '--watch-preserve-output', '--import', 'tsx'];
await Promise.all([
  run(process.execPath, [...watching, 'server/cli/main.ts', 'demo', ...process.argv.slice(2)]),
  run(tool('vite'), ['--config', 'client/vite.config.ts', '--clearScreen', 'false']),
]);
