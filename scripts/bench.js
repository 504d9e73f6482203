import { run, tool } from './run.js';
import { build } from './set-up.js';

await build();
await run(tool('tsx'), ['bench/main.ts', ...process.argv.slice(2)]);
