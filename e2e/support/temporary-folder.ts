import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new folder that only its owner may enter. */
export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), 'guarita-'));
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}
