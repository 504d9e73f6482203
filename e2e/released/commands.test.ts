import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { program, type Command } from 'commander';
import { beforeAll, expect, test, vi } from 'vitest';
import { ROOT } from '../support/command-line.ts';

const REASONS = ['LOSS', 'THEFT', 'ROBBERY', 'IMPROPER_ACCESS', 'PASSWORD_COMPROMISED'];

/** Each released command line, with the arguments and options that its command must receive. */
const RELEASED: [line: string, args?: string[], options?: object][] = [
  ['demo', [], { port: 4000, data: '.demo', accounts: 2000 }],
  ['demo --port 1 --data here --accounts 7', [], { port: 1, data: 'here', accounts: 7 }],
  ['demo --port=65535 --accounts=1000000', [], { port: 65_535, accounts: 1_000_000 }],
  ['serve'],
  ['worker'],
  ['migrate'],
  ['doctor'],
  ['rotate-key'],
  ['admin ana', ['ana']],
  ['block ana --note why', ['ana'], { note: 'why', reason: 'PASSWORD_COMPROMISED' }],
  ...REASONS.map((reason): [string, string[], object] => [
    `block ana --note why --reason ${reason}`,
    ['ana'],
    { reason },
  ]),
  ['backup file', ['file']],
  ['restore'],
  ['restore file', ['file']],
  ['audit verify'],
  [
    'audit verify file --public-key one two --checkpoint kept',
    ['file'],
    { publicKey: ['one', 'two'], checkpoint: 'kept' },
  ],
  ['audit key'],
  ['audit checkpoint'],
  ['audit export'],
  ['audit stream', [], { after: 0 }],
  ['audit stream --after 0 --follow', [], { after: 0, follow: true }],
  ['audit stream --after 9007199254740992', [], { after: 2 ** 53 }],
  ['roster check file', ['file']],
  ['roster check file --sheet May', ['file'], { sheet: 'May' }],
];

let received: { args: unknown[]; options: object } | undefined;

/** Keeps the real parsing, and notes what each command is given instead of running it. */
function intercept(command: Command) {
  command.exitOverride().configureOutput({ writeErr: () => {} });
  if (command.commands.length > 0) return command.commands.forEach(intercept);
  command.action(() => {
    const args = command.processedArgs.flat().filter((each) => each !== undefined);
    received = { args, options: command.opts() };
  });
}

beforeAll(async () => {
  const parse = vi.spyOn(program, 'parseAsync').mockResolvedValue(program);
  await import('../../server/cli/main.ts');
  parse.mockRestore();
  intercept(program);
});

test.each(RELEASED)('guarita %s means what it did', async (line, args = [], options = {}) => {
  received = undefined;
  await program.parseAsync(line.split(' '), { from: 'user' });
  expect(received).toMatchObject({ args, options });
});

test('the package keeps its command and its scripts', () => {
  const { bin, scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(bin).toMatchObject({ guarita: 'dist/server/cli/main.js' });
  expect(Object.keys(scripts)).toEqual(
    expect.arrayContaining(['start', 'test', 'build', 'dev', 'bench', 'faults']),
  );
});
