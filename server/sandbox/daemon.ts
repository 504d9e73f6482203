import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isListening } from './ports.ts';
import { watchOutput } from './programs.ts';

export interface DaemonSpec {
  program: string;
  args: string[];
  options: SpawnOptions;
  host?: string;
  port: number;
  /** What the server prints once it has started. */
  readyLine: string;
}

/** A server in the foreground that never outlives this process. Both verbs may be repeated. */
export interface Daemon {
  pid(): number;
  start(): Promise<void>;
  stop(): Promise<void>;
}

const START_DEADLINE_MS = 90_000;
const STOP_DEADLINE_MS = 15_000;

function isAlive(child: ChildProcess | undefined): child is ChildProcess & { pid: number } {
  return child?.pid !== undefined && child.exitCode === null && child.signalCode === null;
}

export function daemon({ program, args, options, host, port, readyLine }: DaemonSpec): Daemon {
  const name = basename(program);
  let child: ChildProcess | undefined;

  async function stop(): Promise<void> {
    const server = child;
    if (!isAlive(server)) return;
    const exited = new Promise((resolve) => server.once('exit', resolve));
    const deadline = setTimeout(() => server.kill('SIGKILL'), STOP_DEADLINE_MS);
    server.kill('SIGINT');
    server.kill('SIGCONT');
    await exited;
    clearTimeout(deadline);
  }

  async function start(): Promise<void> {
    if (isAlive(child)) return;
    // Detached, so that Ctrl-C reaches only this process, which then stops things in order.
    const server = spawn(program, args, { ...options, detached: true, stdio: 'pipe' });
    child = server;
    const output = watchOutput(server);
    if (isAlive(server)) stopWhenOrphaned(server);

    await once(server, 'spawn');
    const deadline = Date.now() + START_DEADLINE_MS;
    // The port alone may be another program's, and slapd prints its line before it listens.
    while (!(output().includes(readyLine) && (await isListening(port, host)))) {
      const failed = !isAlive(server) || Date.now() > deadline;
      await sleep(10);
      if (failed) {
        await stop();
        throw new Error(`${name} did not start:\n${output()}`);
      }
    }
  }

  function pid(): number {
    if (!isAlive(child)) throw new Error(`${name} is not running.`);
    return child.pid;
  }

  return { pid, start, stop };
}

/**
 * Starts a watchdog shell that stops the server when this process dies. The shell waits on its
 * input, which closes even if this process gets SIGKILL.
 */
function stopWhenOrphaned(server: ChildProcess & { pid: number }): void {
  const script = 'read -r _; kill -INT "$0"; kill -CONT "$0"';
  const watchdog = spawn('/bin/sh', ['-c', script, String(server.pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  server.once('exit', () => watchdog.kill('SIGKILL'));
}

async function isRunning(pid: number, name: string): Promise<boolean> {
  if (existsSync('/proc/self')) {
    // The command line tells the server from a zombie, and from a process that got its id since.
    const commandLine = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '');
    return commandLine.includes(name);
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Waits for the server of an earlier run, which may be stopping, to let go of its data. */
export async function awaitPreviousServer(pidFile: string, name: string): Promise<void> {
  const pid = Number.parseInt(await readFile(pidFile, 'utf8').catch(() => ''));
  const deadline = Date.now() + 5000;
  while (pid > 0 && (await isRunning(pid, name))) {
    if (Date.now() > deadline) {
      throw new Error(
        `${dirname(pidFile)} is in use by ${name} (process ${pid}). ` +
          'Stop the demo that runs there, or choose another folder with --data.',
      );
    }
    await sleep(50);
  }
  await rm(pidFile, { force: true });
}
