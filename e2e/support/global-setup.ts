import type { TestProject } from 'vitest/node';
import { startPostgres } from '../../server/sandbox/postgres.ts';
import { findSlapd } from '../../server/sandbox/slapd-installation.ts';
import { migrateAll } from '../../server/services.ts';
import { removeFolder, temporaryFolder } from './temporary-folder.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A migrated database, which each testbed copies. */
    templateUrl: string;
  }
}

export default async function setUp(project: TestProject) {
  const dataDir = temporaryFolder();
  const [postgres] = await Promise.all([startPostgres({ dataDir, durable: false }), findSlapd()]);
  await migrateAll(postgres.url);
  project.provide('templateUrl', postgres.url);
  return async () => {
    await postgres.stop();
    removeFolder(dataDir);
  };
}
