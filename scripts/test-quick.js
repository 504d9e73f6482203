import { run, tool } from './run.js';
import { build } from './set-up.js';

/** The rules, and the guards that take no more than a moment. */
const QUICK = [
  'client/',
  'core/',
  'graph/',
  'workers/',
  'server/settings',
  'e2e/area-order',
  'e2e/dependencies',
  'e2e/source',
  'e2e/released/commands',
  'e2e/released/routes',
  'e2e/released/schema',
  'e2e/released/settings',
];

/** The slowest files of core/, left to `npm test` so that this stays under two minutes. */
const SLOW = [
  'departures',
  'evidence',
  'grants',
  'password-age',
  'portal',
  'requests',
  'restore',
  'reviews',
];

await build();
const exclusions = SLOW.map((name) => `--exclude=core/**/${name}.test.ts`);
await run(tool('vitest'), ['run', ...QUICK, ...exclusions, ...process.argv.slice(2)]);
