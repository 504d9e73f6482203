import type { SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chown, mkdir, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { isRoot } from './cache.ts';
import { awaitPreviousServer, daemon, type Daemon } from './daemon.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { findPostgres } from './postgres-installation.ts';
import { runProgram } from './programs.ts';
import { keptSecret } from './secrets.ts';

export interface PostgresOptions {
  dataDir: string;
  port?: number | undefined;
  /** False skips waiting for the disk: the data survives a crash of the server, not of the machine. */
  durable?: boolean | undefined;
}

export interface Postgres extends Daemon {
  /** The database `guarita`, as a superuser. */
  url: string;
}

/** PostgreSQL refuses to run as root, who hands it to `nobody`. */
const NOBODY = 65534;

/** Starts a real PostgreSQL on loopback. */
export async function startPostgres(options: PostgresOptions): Promise<Postgres> {
  const { durable = true } = options;
  const dataDir = resolve(options.dataDir);
  const cluster = join(dataDir, 'cluster');
  const binaries = await findPostgres();
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await awaitPreviousServer(join(cluster, 'postmaster.pid'), 'postgres');

  const password = keptSecret(join(dataDir, 'password'));
  if (!existsSync(cluster)) await createCluster(binaries, cluster, password, durable);

  const port = options.port ?? (await freePort());
  const settings = {
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: '',
    max_connections: 200,
    fsync: durable,
  };
  const server = daemon({
    program: join(binaries, 'postgres'),
    args: Object.entries(settings).map(([name, value]) => `--${name}=${value}`),
    options: inside(cluster),
    port,
    readyLine: 'ready to accept connections',
  });
  await server.start();
  return { ...server, url: `postgres://guarita:${password}@${LOOPBACK}:${port}/guarita` };
}

/**
 * The options to run PostgreSQL's programs on `cluster`. Under root they run as `nobody`, who may
 * be unable to enter the parent folders, such as a 0700 home. So they start inside the folder and
 * reach it as `/proc/self/cwd`.
 */
function inside(cluster: string): SpawnOptions {
  const PGDATA = isRoot && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
  const env = { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC', PGDATA };
  return { cwd: cluster, env, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
}

/** The folder is renamed into place last, so a creation that was cut short starts over. */
async function createCluster(
  binaries: string,
  cluster: string,
  password: string,
  durable: boolean,
): Promise<void> {
  const draft = `${cluster}.partial`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { mode: 0o700 });
  if (isRoot) await chown(draft, NOBODY, NOBODY);

  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=pt-BR'];
  const access = ['--username=guarita', '--auth-host=scram-sha-256', '--auth-local=reject'];
  const args = [...locale, ...access, ...(durable ? [] : ['--no-sync'])];
  await runProgram(join(binaries, 'initdb'), args, inside(draft));
  await runProgram(join(binaries, 'postgres'), ['--single', '-c', 'exit_on_error=on', 'postgres'], {
    ...inside(draft),
    input: [`ALTER ROLE guarita PASSWORD '${password}'\n`, 'CREATE DATABASE guarita\n'],
  });
  await rename(draft, cluster);
}
