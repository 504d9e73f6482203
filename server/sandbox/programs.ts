import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

/** An ordinary user's PATH often lacks the folders where servers are installed. */
const SERVER_FOLDERS = ['/usr/local/sbin', '/usr/sbin'];
const OUTPUT_KEPT = 4000;

export function findProgram(name: string): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), ...SERVER_FOLDERS]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** Drains what `child` prints. The returned function gives the end of it. */
export function watchOutput(child: ChildProcess): () => string {
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-OUTPUT_KEPT);
    });
  }
  return () => output.trim();
}

/** Runs a program to its end. A failure carries the program's last words. */
export async function runProgram(
  program: string,
  args: string[],
  { input = [], ...options }: SpawnOptions & { input?: Iterable<string> } = {},
): Promise<void> {
  const child = spawn(program, args, { ...options, stdio: 'pipe' });
  const output = watchOutput(child);
  const fed = pipeline(Readable.from(input), child.stdin).catch((error: unknown) => error);
  await once(child, 'close');
  // A program that stops early also breaks the pipe, and its own words say more.
  if (child.exitCode !== 0) throw new Error(`${basename(program)} failed:\n${output()}`);
  const inputError = await fed;
  if (inputError && (inputError as NodeJS.ErrnoException).code !== 'EPIPE') throw inputError;
}
