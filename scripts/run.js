import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const running = new Set();
let interruption;

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    interruption = signal;
    for (const child of running) child.kill(signal);
  });
}

/**
 * Runs a program, passing signals on to it. If it fails or is interrupted, this process ends with
 * its exit code, once the program is gone.
 */
export async function run(program, args, options = {}) {
  const child = spawn(program, args, { cwd: root, stdio: 'inherit', ...options });
  running.add(child);
  const code = await new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
  });
  running.delete(child);
  if (code === 0 && !interruption) return;
  for (const other of running) other.kill();
  process.exit(code);
}

/** Set-up talks on stderr, because `npm pack` prints its result on stdout. */
export function runStep(progress, program, args, options = {}) {
  console.error(progress);
  return run(program, args, { stdio: ['ignore', 2, 2], ...options });
}

/** The path of a program that a dependency provides. */
export const tool = (name) => `${root}node_modules/.bin/${name}`;
