import { spawnSync } from 'node:child_process';
import { readdirSync, utimesSync, watch } from 'node:fs';
import { clearTimeout, setTimeout } from 'node:timers';
import { root, run, tool } from './run.js';
import { build } from './set-up.js';

/** A mistake in a document is printed, and the next save tries again. */
function regenerate(folder) {
  const { status, stdout, stderr } = spawnSync(tool('graphql-codegen'), { cwd: root });
  console.log(status === 0 ? 'Types generated.' : `${stdout}${stderr}`);
  // Node watches only what is imported, and this module reads the SDL.
  if (folder === 'graph') utimesSync(`${root}graph/schema.ts`, new Date(), new Date());
}

await build();

for (const folder of ['client', 'graph']) {
  let pending;
  const features = readdirSync(root + folder, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  for (const { name } of features) {
    watch(`${root}${folder}/${name}`, { persistent: false }, (_, file) => {
      if (!file?.endsWith('.graphql')) return;
      clearTimeout(pending);
      pending = setTimeout(regenerate, 100, folder);
    });
  }
}

const watching = ['--watch', '--watch-preserve-output', '--import', 'tsx'];
await Promise.all([
  run(process.execPath, [...watching, 'server/cli/main.ts', 'demo', ...process.argv.slice(2)]),
  run(tool('vite'), ['--config', 'client/vite.config.ts', '--clearScreen', 'false']),
]);
