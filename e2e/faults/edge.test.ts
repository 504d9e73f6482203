import { sql, type KyselyPlugin } from 'kysely';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { endSessions } from '../../core/credentials/sign-in/sessions.ts';
import { createToken, revokeToken } from '../../core/identity/api-tokens/tokens.ts';
import { startBeating } from '../../core/oversight/operations/beats.ts';
import { commit } from '../../core/platform/commit.ts';
import { after, before } from '../../core/platform/common/clock.ts';
import {
  mayIdle,
  openDatabase,
  openPool,
  type Database,
} from '../../core/platform/database/database.ts';
import { databaseFaultOf } from '../../core/platform/database/faults.ts';
import { withLocks } from '../../core/platform/database/locks.ts';
import { startHttp } from '../../server/http/app.ts';
import { inTurns } from '../../server/http/turns.ts';
import { runWorkers } from '../../server/run-workers.ts';
import { freePort } from '../../server/sandbox/ports.ts';
import { readSettings } from '../../server/settings.ts';
import { apiClient } from '../support/api.ts';
import { BLOCK, deskOf, VIEWER } from '../support/operations.ts';
import { inDays } from '../support/rosters.ts';
import { startTestbed, type Operator, type TestPerson } from '../support/testbed.ts';

const LIMIT = 40;
const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin, clock, services, system } = testbed;
const { db } = services;
const security = await testbed.operator('SECURITY');
const desk = deskOf(security.api);

const isRefused = ({ dn, password }: TestPerson) =>
  expect.poll(() => admin.binds(dn, password)).toBe(false);

async function readiness(url = testbed.url) {
  const response = await fetch(`${url}/readyz`);
  return { status: response.status, ...JSON.parse(await response.text()) };
}

async function metric(name: string) {
  const lines = (await (await fetch(`${testbed.url}/metrics`)).text()).split('\n');
  return Number(lines.find((line) => line.startsWith(`guarita_${name} `))?.split(' ')[1]);
}

/** Another server, which has seen no cookie yet. */
async function serverOn(pool: Database, env: Record<string, string> = {}) {
  const settings = readSettings({ ...testbed.env, ...env });
  const port = await freePort();
  onTestFinished(
    await startHttp({ ...services, db: pool }, { ...settings, http: { ...settings.http, port } }),
  );
  return `http://127.0.0.1:${port}`;
}

async function withoutWorkers() {
  await testbed.settled();
  await testbed.workers.stop();
  onTestFinished(() => testbed.workers.start());
}

describe('junk cookies and tokens', () => {
  async function countingServer(env: Record<string, string>) {
    const transformQuery = vi.fn<KyselyPlugin['transformQuery']>(({ node }) => node);
    const pool = db.withPlugin({ transformQuery, transformResult: async ({ result }) => result });
    return { url: await serverOn(pool, env), queries: transformQuery };
  }
  const statusOf = async (url: string, headers: object) =>
    (await apiClient(url).request(VIEWER, {}, headers)).response.status;

  test('cost no query on the blocks’ pool, and an operator or a token at that address gets through', async () => {
    const terms = { scopes: ['BLOCK' as const], lastDay: inDays(testbed, 1) };
    const [live, revoked] = [
      await createToken(system, { ...terms, name: 'Chamados' }),
      await createToken(system, { ...terms, name: 'Antigo' }),
    ];
    await revokeToken(system, revoked.token.id);
    const { url, queries } = await countingServer({ GUARITA_REQUESTS_PER_ADDRESS: `${LIMIT}` });
    const junk = Array.from({ length: LIMIT }, (_, n) => [
      { cookie: `guarita=junk${n}` },
      { authorization: `Bearer guarita_junk${n}` },
      { authorization: `Bearer ${revoked.secret}` },
    ]).flat();
    const statuses = await Promise.all(junk.map((headers) => statusOf(url, headers)));
    expect(statuses.toSorted()).toEqual([...Array(LIMIT).fill(200), ...Array(2 * LIMIT).fill(429)]);
    expect(queries).not.toHaveBeenCalled();

    const [first, second] = [await testbed.person(), await testbed.person()];
    await deskOf(apiClient(url, security.api.cookie())).block(first);
    await apiClient(url).request(
      BLOCK,
      { id: second.id },
      { authorization: `Bearer ${live.secret}` },
    );
    await isRefused(first);
    await isRefused(second);
  });

  test('a login that ended is junk from then on, and one over its budget costs no query', async () => {
    const { url, queries } = await countingServer({ GUARITA_REQUESTS_PER_LOGIN: '2' });
    const [leaver, eager] = [await testbed.operator('AUDITOR'), await testbed.operator('AUDITOR')];
    const ask = ({ api }: Operator) => statusOf(url, { cookie: api.cookie() });
    await Promise.all([ask(leaver), ask(eager), ask(eager)]);
    await endSessions(services, leaver.id);
    expect(await apiClient(url, leaver.api.cookie()).send(VIEWER)).toEqual({ viewer: null });
    queries.mockClear();
    expect([await ask(leaver), await ask(eager)]).toEqual([200, 429]);
    expect(queries).not.toHaveBeenCalled();
  });

  test('those who ask during a look-up share the next one', async () => {
    const run = vi.fn(async (_keys: readonly number[]) => (key: number) => -key);
    const ask = inTurns(run);
    await ask(1);
    const early = ask(2);
    await Promise.resolve();
    expect(await Promise.all([early, ask(3), ask(4)])).toEqual([-2, -3, -4]);
    expect(run.mock.calls).toEqual([[[1]], [[2, 3, 4]]]);
  });
});

describe('a database that takes no change', () => {
  // The readiness probe writes to the first table, and not to the second.
  test.for(['audit_queue', 'holds'])(
    'a full disk under %s is named, and fails readiness',
    async (table) => {
      const person = await testbed.person();
      await sql`create function disk_full() returns trigger language plpgsql as
      $$ begin raise disk_full; end $$`.execute(db);
      await sql`create trigger disk_full before insert on ${sql.table(table)} execute function disk_full()`.execute(
        db,
      );
      expect((await readiness()).status).toBe(table === 'holds' ? 200 : 503);
      expect(await security.api.refusal(BLOCK, { id: person.id })).toEqual({
        code: 'DATABASE_UNAVAILABLE',
        message: expect.stringContaining('disk is full'),
      });
      expect(await readiness()).toMatchObject({
        status: 503,
        database: false,
        databaseFault: 'DISK_FULL',
        directory: true,
      });
      expect(await metric('database_fault{fault="DISK_FULL"}')).toBe(1);
      expect(await security.api.send('{ vitals { databaseFault } }')).toEqual({
        vitals: { databaseFault: 'The database’s disk is full.' },
      });

      await sql`drop function disk_full cascade`.execute(db);
      await desk.block(person);
      await isRefused(person);
      clock.advance({ seconds: 15 });
      expect(await readiness()).toMatchObject({ status: 200, database: true, databaseFault: null });
    },
  );

  test('exhausted connections are named, and fail readiness', async () => {
    const address = new URL(testbed.env.GUARITA_DATABASE_URL);
    address.username = `${address.pathname.slice(1)}_limited`;
    await sql`create role ${sql.id(address.username)} login password ${sql.lit(address.password)} connection limit 0`.execute(
      db,
    );
    const pool = openDatabase(address.href, 2, services.log);
    onTestFinished(() => pool.destroy());
    const url = await serverOn(pool, { GUARITA_DATABASE_URL: address.href });
    expect(await readiness(url)).toMatchObject({
      status: 503,
      database: false,
      databaseFault: 'NO_CONNECTIONS',
    });
    expect(
      await apiClient(url, security.api.cookie()).refusal(BLOCK, {
        id: (await testbed.person()).id,
      }),
    ).toEqual({
      code: 'DATABASE_UNAVAILABLE',
      message: expect.stringContaining('no connection to spare'),
    });
  });

  test('so is a pool whose own connections stay busy', async () => {
    const pool = openPool({ connectionString: testbed.env.GUARITA_DATABASE_URL, max: 1 });
    const busy = await pool.connect();
    pool.options.connectionTimeoutMillis = 1;
    expect(await pool.connect().catch(databaseFaultOf)).toBe('NO_CONNECTIONS');
    busy.release();
    await pool.end();
  });
});

describe('an overdue block shows with its cause', () => {
  async function blockedAMinuteAgo(person: TestPerson) {
    const { id } = await desk.block(person);
    await db
      .updateTable('holds')
      .set({ recordedByDatabase: sql`now() - interval '1 minute'` })
      .where('id', '=', id)
      .execute();
  }

  async function shows(cause: string) {
    await expect
      .poll(() => security.api.send('{ vitals { delays { cause tasks } } }'))
      .toEqual({ vitals: { delays: [{ cause, tasks: 1 }] } });
    await expect
      .poll(() => readiness())
      .toMatchObject({ status: 200, overdueBlocks: 1, delayCauses: [cause] });
    await expect.poll(() => metric(`overdue_emergency_tasks{cause="${cause}"}`)).toBe(1);
  }

  test('no worker, then a job that does not arrive, and the mail that waits too', async () => {
    await withoutWorkers();
    await blockedAMinuteAgo(await testbed.person());
    await shows('NO_WORKER');
    expect(
      await metric('oldest_overdue_emergency_seconds{cause="NO_WORKER"}'),
    ).toBeGreaterThanOrEqual(60);
    clock.advance({ seconds: 30 });
    expect([await metric('workers'), await metric('unsent_emails')]).toEqual([0, 1]);
    expect(await metric('oldest_unsent_email_seconds')).toBeGreaterThanOrEqual(30);
    onTestFinished(await startBeating(services));
    await shows('QUEUED');
  });

  test('a lock that is held, until it is let go', async () => {
    await testbed.settled();
    const person = await testbed.person();
    await withLocks(db, { space: 'account', keys: [person.id], wait: true }, async () => {
      await blockedAMinuteAgo(person);
      await shows('LOCK_HELD');
    });
    await testbed.settled();
    expect(await readiness()).toMatchObject({ overdueBlocks: 0, delayCauses: [] });
  });

  test('a directory that is down', async () => {
    const person = await testbed.person();
    await testbed.ldap.stop();
    onTestFinished(async () => {
      await testbed.ldap.start();
      await expect.poll(readiness).toMatchObject({ directory: true, overdueBlocks: 0 });
    });
    await blockedAMinuteAgo(person);
    await shows('DIRECTORY');
  });

  test('a worker whose clock has not reached the set time', async () => {
    const person = await testbed.person();
    await desk.block(person);
    await withoutWorkers();
    onTestFinished(
      await runWorkers(readSettings(testbed.env), { now: () => before(clock.now(), { hours: 1 }) }),
    );
    await commit(system, async (change) =>
      change.schedule('reconcile-at-once', person.id, after(change.now, { seconds: 10 })),
    );
    clock.advance({ seconds: 20 });
    await shows('CLOCK');
    expect(await metric('clock_difference_seconds')).toBeGreaterThan(3500);
  });

  test('and so do events that wait for the head of the audit chain', async () => {
    const person = await testbed.person();
    await db.transaction().execute(async (transaction) => {
      await mayIdle(transaction);
      await sql`select from audit_head for update`.execute(transaction);
      await desk.block(person);
      expect(await metric('unsealed_changes')).toBeGreaterThan(0);
      expect(await metric('audit_lag_seconds')).toBeGreaterThan(0);
    });
    await expect.poll(() => metric('audit_lag_seconds')).toBe(0);
  });
});
