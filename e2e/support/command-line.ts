import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { TOTP } from 'otpauth';
import { apiClient, SIGN_IN } from './api.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export type Command = ReturnType<typeof launch>;

export interface DemoFile {
  url: string;
  env: Record<string, string>;
  directory: Record<'url' | 'adminDn' | 'adminPassword' | 'peopleDn' | 'groupsDn', string>;
  operators: Record<string, { login: string; password: string; totpSecret: string }>;
}

/** Starts a program that sees no Guarita setting but those in `env`. */
export function launch(program: string, args: string[], { cwd = ROOT, env = {} } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GUARITA_|VITEST|NODE_ENV$)/.test(name),
  );
  const child = spawn(program, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const ended = new Promise<{ code: number | null; output: string }>((resolve, reject) => {
    child.once('error', reject).once('close', (code) => resolve({ code, output }));
  });

  return {
    ended,
    pid: child.pid,
    output: () => output,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
    /** Waits for `condition`. If the program ends first, the error carries its output. */
    async until(condition: () => boolean | Promise<boolean>) {
      while (!(await condition())) {
        if (child.exitCode !== null || child.signalCode) throw new Error((await ended).output);
        await sleep(50);
      }
    },
  };
}

/** The `guarita` command, as `npm test` has just built it. */
export function guarita(args: string[], env: Record<string, string> = {}): Command {
  return launch(process.execPath, ['dist/server/cli/main.js', ...args], { env });
}

/** A server or a worker, once it says that it has started. */
export async function started(
  command: 'serve' | 'worker',
  env: Record<string, string>,
): Promise<Command> {
  const process = guarita([command], { ...env, GUARITA_LOG_LEVEL: 'info' });
  await process.until(() => /Listening on|Workers are running/.test(process.output()));
  return process;
}

/** What a demo writes once it is ready at `port`. A file left by an earlier run names another. */
export async function readyDemo(demo: Command, dataDir: string, port: number): Promise<DemoFile> {
  const file = join(dataDir, 'demo.json');
  await demo.until(() => demo.output().includes(`http://127.0.0.1:${port}`) && existsSync(file));
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** A script's view of a running Guarita: it signs in as one of demo.json's operators. */
export function scriptClient(url: string) {
  const { send } = apiClient(url);

  function signIn(who: { login: string; password: string; totpSecret?: string } | undefined) {
    const code = who?.totpSecret && new TOTP({ secret: who.totpSecret }).generate();
    return send(SIGN_IN, { login: who?.login, password: who?.password, code });
  }

  return { send, signIn };
}
