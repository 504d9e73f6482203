import type { CheckState } from '../../core/oversight/compliance/check.ts';
import { DIRECTORY_CHECKS } from '../../core/oversight/compliance/directory-checks.ts';
import { pendingMigrations } from '../../core/platform/database/migrate.ts';
import type { RightName } from '../../core/platform/directory/inspection.ts';
import { openDirectory } from '../../core/platform/directory/open-directory.ts';
import { withDatabase } from '../services.ts';
import { readSettings } from '../settings.ts';

const CANNOT_WORK = 1;
const ARTICLE_FAILS = 2;

const MARKS: Record<CheckState, string> = {
  COMPLIES: 'ok     ',
  FAILS: 'FAILS  ',
  NOT_MEASURABLE: 'unknown',
  DECLARED_ONLY: 'unknown',
};

const RIGHTS: Record<RightName, string> = {
  READ_ACCOUNTS: 'Read every account',
  READ_GROUPS: 'Read every group',
  READ_BIND_LOG: 'Read the log of binds',
  BLOCK: 'Disable an account and set its end',
  SET_PASSWORD: 'Set a password',
  UNLOCK: 'End a lockout',
  REQUIRE_CHANGE: 'Force a change of password',
  PLACE: 'Change an account’s unit and kind',
  CORRECT: 'Correct an account’s name and record its CPF',
  CREATE: 'Create an account',
  CHANGE_GROUPS: 'Change a group’s members',
};

/** Prints one line, and returns whether it is a failure. */
function report(passed: boolean | null, what: string, detail = ''): boolean {
  const state = passed === null ? 'NOT_MEASURABLE' : passed ? 'COMPLIES' : 'FAILS';
  console.log(`  ${MARKS[state]} ${what}${detail && `: ${detail}`}`);
  return passed === false;
}

const messageOf = ({ message }: Error): string => message;

/** It changes nothing, in the directory or in the database. */
export async function doctor(): Promise<void> {
  const settings = readSettings(process.env);
  const directory = openDirectory(settings.directory);
  try {
    console.log('Connections');
    const database = await withDatabase(settings.databaseUrl, async (db) =>
      (await pendingMigrations(db)).length > 0 ? 'run `guarita migrate`' : '',
    ).catch(messageOf);
    const outage = await directory.ping().then(() => '', messageOf);
    const faults = [
      report(!database, 'PostgreSQL', database),
      report(!outage, 'Directory', outage),
    ];
    if (outage) return void (process.exitCode = CANNOT_WORK);

    console.log(`\nRights of ${settings.directory.bindDn}`);
    for (const { name, granted, detail } of await directory.tryRights()) {
      faults.push(report(granted, RIGHTS[name], detail));
    }

    console.log('\nThe directory and IN SG/MPF 11/2014');
    const inspection = await directory.inspect();
    for (const { article, demand, fix, judge } of DIRECTORY_CHECKS) {
      const { state, found } = judge(inspection);
      console.log(`  ${MARKS[state]} Art. ${article}: ${demand.en}\n          ${found.en}`);
      if (state !== 'FAILS') continue;
      console.log(`          Fix: ${fix.en}`);
      process.exitCode = ARTICLE_FAILS;
    }
    if (faults.includes(true)) process.exitCode = CANNOT_WORK;
  } finally {
    await directory.close();
  }
}
