import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A random secret, made on the first call and kept in `file` for its owner's eyes only. */
export function keptSecret(file: string): string {
  if (!existsSync(file)) writePrivateFile(file, randomBytes(24).toString('hex'));
  return readFileSync(file, 'utf8');
}

/** Replaces `file` in one step, so that a crash never leaves half of it. */
export function writePrivateFile(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.partial`, content, { mode: 0o600 });
  renameSync(`${file}.partial`, file);
}
