#!/usr/bin/env node
import { InvalidArgumentError, Option, program } from 'commander';
import { Refusal } from '../../core/common/refusal.ts';
import type { Report } from '../../core/holds/compromise.ts';
import { REASONS } from '../../core/holds/wording.ts';
import type { DemoOptions } from '../demo/run-demo.ts';
import { CommandError } from './command-error.ts';

const wholeNumber = (min: number, max: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
};

// Each command loads its own code, so that a block does not wait for the web server's to load.
program.name('guarita').description('Account lifecycle console for an LDAP directory.');

program
  .command('demo')
  .description('run everything on loopback, with fictitious people')
  .option('--port <n>', 'the console’s port', wholeNumber(1, 65_535), 4000)
  .option('--data <dir>', 'where the data is kept between runs', '.demo')
  .option('--accounts <n>', 'how many people a new demo has', wholeNumber(7, 1_000_000), 2000)
  .action(async (options: DemoOptions) => (await import('../demo/run-demo.ts')).runDemo(options));

program
  .command('serve')
  .description('serve the console and the API')
  .action(async () => (await import('./serve.ts')).serve());

program
  .command('worker')
  .description('apply changes to the directory, sync, and send mail')
  .action(async () => (await import('./worker.ts')).worker());

program
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await import('./database.ts')).migrate());

program
  .command('admin <login>')
  .description('make someone an admin, and print the code that enrols their second factor')
  .action(async (login: string) => (await import('./admin.ts')).admin(login));

program
  .command('block <login>')
  .description('block a compromised account (Art. 17); exit status 2 if it is not yet in force')
  .requiredOption('--note <text>', 'who asked and why, or a ticket number')
  .addOption(
    new Option('--reason <reason>').choices(Object.keys(REASONS)).default('PASSWORD_COMPROMISED'),
  )
  .action(async (login: string, report: Report) =>
    (await import('./block.ts')).block(login, report),
  );

program
  .command('audit')
  .description('work with the audit trail')
  .command('verify')
  .description('name the first altered or missing event')
  .action(async () => (await import('./database.ts')).verifyAudit());

program
  .command('roster')
  .description('work with suppliers’ rosters')
  .command('check <file>')
  .description('print how a CSV or XLSX reads, as JSON; exit status 1 if it has problems')
  .option('--sheet <name>', 'which sheet of a workbook to read')
  .action(async (file: string, choices: { sheet?: string }) =>
    (await import('./roster.ts')).checkRoster(file, choices),
  );

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CommandError || error instanceof Refusal ? error.message : error);
  process.exitCode = 1;
}
