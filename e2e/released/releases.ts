import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { sql } from 'kysely';
import type { Operators } from '../../server/demo/cast.ts';
import { GROUPS_DN, PEOPLE_DN } from '../../server/sandbox/openldap.ts';
import { withDatabase } from '../../server/services.ts';
import { ROOT } from '../support/command-line.ts';
import type { Stories } from './stories.ts';

export type Release = ReturnType<typeof readRelease>;

interface Facts {
  recordedAt: string;
  encryptionKey: string;
  publicKey: string;
  operators: Operators;
  stories: Stories;
  /** The text files of a demo's data folder, by path. */
  demoFiles: Record<string, string>;
}

interface Answer {
  name: string;
  query: string;
  total: number;
  items: { id: string }[];
}

const FIXTURES = join(ROOT, 'e2e/released/fixtures');

function readRelease(version: string) {
  const pathOf = (name: string) => join(FIXTURES, version, name);
  function read(name: string) {
    const bytes = readFileSync(pathOf(name));
    return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
  }
  // Every new slapd already has the other entries.
  const isPersonOrGroup = (entry: string) => {
    const [dn = ''] = entry.replaceAll('\n ', '').split('\n');
    return [PEOPLE_DN, GROUPS_DN].some((base) => dn.endsWith(`,${base}`));
  };

  return {
    version,
    ...(JSON.parse(read('facts.json')) as Facts),
    pathOf,
    read,
    answers: () => JSON.parse(read('answers.json.gz')) as Answer[],
    entries: () =>
      read('directory.ldif.gz')
        .split(/(?<=\n\n)/)
        .filter(isPersonOrGroup),
    /** Into an empty database, with no help from today's migrations. */
    loadDatabase: (url: string) =>
      withDatabase(url, (db) => sql.raw(read('database.sql.gz')).execute(db)),
  };
}

export const RELEASES = readdirSync(FIXTURES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => readRelease(name));
