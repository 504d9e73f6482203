import { Redis } from 'ioredis';
import type { Dice } from '../../server/demo/dice.ts';
import { LDAP_TIMEOUT_MS, type Site } from './site.ts';

/** Strikes, lets `meanwhile` send more work and wait, and then mends what it broke. */
export type Fault = (
  site: Site,
  meanwhile: (ms?: number) => Promise<void>,
  dice: Dice,
) => Promise<void>;

const killing =
  (name: 'serve' | 'worker'): Fault =>
  async (site, meanwhile) => {
    await site.processes[name]?.stop('SIGKILL');
    await meanwhile();
    await site.start(name);
  };

const stopping =
  (name: 'postgres' | 'ldap' | 'inbox' | 'redis'): Fault =>
  async (site, meanwhile) => {
    await site[name]?.stop();
    await meanwhile();
    await site[name]?.start();
  };

export const FAULTS: Record<string, Fault> = {
  'kill the worker': killing('worker'),
  'kill the server': killing('serve'),
  'restart PostgreSQL': stopping('postgres'),
  'stop the directory': stopping('ldap'),
  'stop the mail server': stopping('inbox'),

  'crash PostgreSQL'(site, meanwhile, dice) {
    // It stops with no checkpoint, and starts by replaying its log.
    process.kill(site.postgres.pid(), 'SIGQUIT');
    return stopping('postgres')(site, meanwhile, dice);
  },

  async 'freeze the directory'({ ldap }, meanwhile, dice) {
    process.kill(ldap.pid(), 'SIGSTOP');
    await meanwhile(LDAP_TIMEOUT_MS / 2 + dice.below(LDAP_TIMEOUT_MS * 2));
    process.kill(ldap.pid(), 'SIGCONT');
  },

  async 'cut the answer to a write'({ proxy }, meanwhile, dice) {
    await Promise.all([proxy.cutAfter(dice.below(4)), meanwhile()]);
  },
};

export const REDIS_FAULTS: Record<string, Fault> = {
  // It keeps nothing on disk, so it comes back empty.
  'restart Redis': stopping('redis'),

  async 'empty Redis'({ redis }, meanwhile) {
    const client = new Redis(redis?.url ?? '');
    await client.flushall();
    client.disconnect();
    await meanwhile();
  },
};
