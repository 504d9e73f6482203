import { root, run } from './run.js';
import { build } from './set-up.js';

await build();
await run(process.execPath, [`${root}dist/server/cli/main.js`, 'demo', ...process.argv.slice(2)]);
