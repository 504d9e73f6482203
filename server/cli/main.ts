#!/usr/bin/env node
import { InvalidArgumentError, Option, program, type Command } from 'commander';
import type { Report } from '../../core/enforcement/holds/compromise.ts';
import { REASONS } from '../../core/enforcement/holds/wording.ts';
import { Refusal } from '../../core/platform/common/refusal.ts';
import type { DemoOptions } from '../demo/run-demo.ts';
import type { VerifyOptions } from './audit.ts';
import { CommandError } from './command-error.ts';
import { collectGarbageEarly } from './heap.ts';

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
  .action(async (options: Omit<DemoOptions, 'isExact'>, command: Command) => {
    const isExact = command.getOptionValueSource('accounts') !== 'default';
    await (await import('../demo/run-demo.ts')).runDemo({ ...options, isExact });
  });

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
  .command('doctor')
  .description('check the directory; exit status 1 if Guarita cannot work, 2 if an article fails')
  .action(async () => (await import('./doctor.ts')).doctor());

program
  .command('backup <file>')
  .description('write all of Guarita’s data to a file, while it runs')
  .action(async (file: string) => (await import('./backup.ts')).backup(file));

program
  .command('restore [file]')
  .description('load a backup into an empty database, and give no access until an admin confirms')
  .action(async (file: string | undefined) => (await import('./backup.ts')).restore(file));

program
  .command('rotate-key')
  .description('move stored secrets from the previous encryption key to the present one')
  .action(async () => (await import('./rotate-key.ts')).rotateKey());

const audit = program.command('audit').description('work with the audit trail');
audit
  .command('verify [export]')
  .description('name the first altered or missing event, in the database or in an export')
  .option('--public-key <key...>', 'the keys that checkpoints must be signed with')
  .option('--checkpoint <file>', 'checkpoints that were kept elsewhere')
  .action(async (file: string | undefined, options: VerifyOptions) =>
    (await import('./audit.ts')).verify(file, options),
  );
audit
  .command('key')
  .description('print the public key of the checkpoints')
  .action(async () => (await import('./audit.ts')).key());
audit
  .command('checkpoint')
  .description('sign the trail as it is now, and print that checkpoint')
  .action(async () => (await import('./audit.ts')).exportTrail({ whole: false }));
audit
  .command('export')
  .description('print every event and a checkpoint, as JSON lines that verify offline')
  .action(async () => (await import('./audit.ts')).exportTrail({ whole: true }));
audit
  .command('stream')
  .description('print events as JSON lines for a SIEM')
  .option('--after <id>', 'the last event already received', wholeNumber(0, 2 ** 53), 0)
  .option('--follow', 'keep printing new events')
  .action(async (options: { after: number; follow?: boolean }) =>
    (await import('./audit.ts')).stream(options),
  );

program
  .command('roster')
  .description('work with suppliers’ rosters')
  .command('check <file>')
  .description('print how a spreadsheet reads, as JSON; exit status 1 if it has problems')
  .option('--sheet <name>', 'which sheet of a workbook to read')
  .action(async (file: string, choices: { sheet?: string }) =>
    (await import('./roster.ts')).checkRoster(file, choices),
  );

collectGarbageEarly();

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CommandError || error instanceof Refusal ? error.message : error);
  process.exitCode = 1;
}
