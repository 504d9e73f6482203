import { run, tool } from './run.js';
import { build } from './set-up.js';

await build();
await run(tool('vitest'), ['run', ...process.argv.slice(2)]);
