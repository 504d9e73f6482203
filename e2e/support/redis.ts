import { join } from 'node:path';
import { daemon } from '../../server/sandbox/daemon.ts';
import { freePort, LOOPBACK } from '../../server/sandbox/ports.ts';
import { findProgram } from '../../server/sandbox/programs.ts';
import { unpackPackages } from '../../server/sandbox/system-packages.ts';

const ADVICE = 'Install Redis: sudo apt-get install redis-server';

/** A real Redis that keeps nothing on disk, so a restart empties it. */
export async function startRedis() {
  const installed = findProgram('redis-server');
  const unpacked = installed ? null : await unpackPackages(['redis-server', 'redis-tools'], ADVICE);
  const port = await freePort();
  const server = daemon({
    program: installed ?? join(unpacked?.root ?? '', 'usr/bin/redis-server'),
    args: ['--bind', LOOPBACK, '--port', String(port), '--save', ''],
    options: { env: unpacked?.env },
    port,
    readyLine: 'Ready to accept connections',
  });
  await server.start();
  return { ...server, url: `redis://${LOOPBACK}:${port}` };
}
