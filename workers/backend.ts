import {
  createPostgresBackend,
  Queue,
  runMigrations,
  Worker,
  type Processor,
  type QueueOptions,
} from 'bullmq';
import { Redis } from 'ioredis';
import type pg from 'pg';
import type { Logger } from 'pino';
import { openPool } from '../core/platform/database/database.ts';

export interface QueueAddress {
  databaseUrl: string;
  redisUrl?: string | undefined;
}

export interface Sender {
  add(name: string, data: object, options?: { priority: number }): Promise<unknown>;
  /** How many jobs wait for a worker. */
  count(): Promise<number>;
}

/** A failed job is dropped too: its task stays in PostgreSQL, with the cause. */
const defaultJobOptions: QueueOptions['defaultJobOptions'] = {
  removeOnComplete: true,
  removeOnFail: true,
};
const RETRY_MS = 500;

/**
 * Connections for BullMQ's PostgreSQL backend. Its commits do not wait for the disk: a job is only
 * a nudge, and the sweep replaces one that a crash loses.
 */
function queuePool(url: string, connections: number, log?: Logger): pg.Pool {
  const options = '-c search_path=bullmq -c synchronous_commit=off';
  return openPool({ connectionString: url, max: connections, options }, log);
}

/** Guarita starts while Redis is down, and the client keeps trying. */
function redisClient(url: string): Redis {
  const client = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => RETRY_MS });
  return client.on('error', () => {});
}

export async function migrateQueues(url: string): Promise<void> {
  const pool = queuePool(url, 1);
  const client = await pool.connect();
  try {
    await runMigrations(client);
  } finally {
    client.release();
    await pool.end();
  }
}

/** The sending ends of some lanes, on connections that only they share. */
export async function openSenders(
  { databaseUrl, redisUrl }: QueueAddress,
  lanes: string[],
  log: Logger,
): Promise<{ senders: Map<string, Sender>; close(): Promise<void> }> {
  const warn = (err: unknown): void => log.warn({ err }, 'Could not reach a queue');
  if (!redisUrl) {
    const connection = queuePool(databaseUrl, 2, log);
    const queues = lanes.map((lane) =>
      new Queue(lane, { connection, defaultJobOptions }, createPostgresBackend).on('error', warn),
    );
    await Promise.all(queues.map((queue) => queue.waitUntilReady()));
    return {
      senders: new Map(queues.map((queue) => [queue.name, queue])),
      close: () => Promise.all(queues.map((queue) => queue.close())).then(() => connection.end()),
    };
  }

  const connection = redisClient(redisUrl);
  const senders = lanes.map((lane): [string, Sender] => {
    const queue = new Queue(lane, { connection, defaultJobOptions, prefix: 'guarita' }).on(
      'error',
      warn,
    );
    // Fail at once while Redis is down: `queue.add` would wait for ever, and the sweep sends
    // another job anyway.
    const add: Sender['add'] = async (name, data, options) => {
      if (connection.status !== 'ready') throw new Error('Redis is not connected');
      return queue.add(name, data, options);
    };
    return [lane, { add, count: async () => (connection.status === 'ready' ? queue.count() : 0) }];
  });
  await new Promise((settle) => connection.once('ready', settle).once('error', settle));
  return { senders: new Map(senders), close: async () => connection.disconnect() };
}

/** Returns what stops the worker once its jobs in progress end. */
export async function openWorker(
  { databaseUrl, redisUrl }: QueueAddress,
  lane: string,
  concurrency: number,
  run: (data: unknown) => Promise<void>,
  log: Logger,
): Promise<() => Promise<void>> {
  const running = new Set<Promise<void>>();
  const processor: Processor = ({ data }) => {
    const job = run(data)
      .catch((err: unknown) => log.warn({ err, lane }, 'A job was cut short'))
      .finally(() => running.delete(job));
    running.add(job);
    return job;
  };
  const warn = (err: unknown): void => log.warn({ err, lane }, 'A worker lost its queue');
  const options = { concurrency, runRetryDelay: RETRY_MS };
  if (redisUrl) {
    const connection = redisClient(redisUrl);
    const worker = new Worker(lane, processor, { ...options, connection, prefix: 'guarita' }).on(
      'error',
      warn,
    );
    return async () => {
      // A gentle close waits for Redis to answer.
      await worker.close(connection.status !== 'ready');
      await Promise.all(running);
      connection.disconnect();
    };
  }
  // One connection listens for jobs, and the others take and finish them.
  const connection = queuePool(databaseUrl, 3, log);
  const worker = new Worker(lane, processor, { ...options, connection }, createPostgresBackend).on(
    'error',
    warn,
  );
  await worker.waitUntilReady();
  return () => worker.close().then(() => connection.end());
}
