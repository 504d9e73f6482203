import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { clearTimeout, setTimeout } from 'node:timers';
import { root, run, tool } from './run.js';
import { build } from './set-up.js';

await build();

// A mistake in a document is printed, and the next save tries again.
let pending;
for (const folder of ['client', 'graph']) {
  watch(`${root}${folder}`, { recursive: true, persistent: false }, (_, file) => {
    if (!file?.endsWith('.graphql') || file === 'schema.graphql') return;
    clearTimeout(pending);
    pending = setTimeout(
      () => spawnSync(tool('graphql-codegen'), ['--errors-only'], { cwd: root, stdio: 'inherit' }),
      100,
    );
  });
}

const sdl = ['--include', 'graph/*/*.graphql'];
await Promise.all([
  run(tool('tsx'), [
    'watch',
    '--clear-screen=false',
    ...sdl,
    'server/cli/main.ts',
    'demo',
    ...process.argv.slice(2),
  ]),
  run(tool('vite'), ['--config', 'client/vite.config.ts', '--clearScreen', 'false']),
]);
