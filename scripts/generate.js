import { writeLists } from './lists.js';
import { run, tool } from './run.js';

writeLists();
await run(tool('graphql-codegen'), ['--silent']);
