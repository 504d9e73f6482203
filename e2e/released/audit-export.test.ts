import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { guarita } from '../support/command-line.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { RELEASES } from './releases.ts';

const folder = temporaryFolder();
afterAll(() => removeFolder(folder));

describe.each(RELEASES)('an audit export of $version', ({ read, publicKey }) => {
  const exported = read('audit-export.jsonl.gz');
  function verify(text: string) {
    const file = join(folder, 'export.jsonl');
    writeFileSync(file, text);
    return guarita(['audit', 'verify', file, '--public-key', publicKey]).ended;
  }

  test('verifies to its last event, with no database and no settings', async () => {
    const { id, hash } = JSON.parse(exported.trim().split('\n').at(-1) ?? '');
    const { code, output } = await verify(exported);
    expect(output).toContain(hash);
    expect(output).toContain(`Signed up to event ${id}.`);
    expect(code).toBe(0);
  });

  test('is refused once altered', async () => {
    const { code, output } = await verify(exported.replace('"DONE"', '"DENIED"'));
    expect(output).toContain('event 1 is altered');
    expect(code).toBe(1);
  });
});
