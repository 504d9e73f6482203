import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { signedIn } from '../core/credentials/sign-in/events.ts';
import { idsOf } from '../core/platform/common/collections.ts';
import type { Database } from '../core/platform/database/database.ts';
import { MAX_EXPORTED_ROWS } from '../core/platform/spreadsheets/export.ts';
import { guarita } from '../e2e/support/command-line.ts';
import { deferring } from '../e2e/support/installation.ts';
import { removeFolder, temporaryFolder } from '../e2e/support/temporary-folder.ts';
import { toLdif } from '../server/sandbox/ldif.ts';
import { GROUPS_DN } from '../server/sandbox/openldap.ts';
import { withDatabase } from '../server/services.ts';
import type { Api } from './api.ts';
import { count, duration, timed, type Row } from './figures.ts';
import { addHistory } from './history.ts';
import { memoryRow, peakMemoryOf } from './peak-memory.ts';
import { populate, type Population } from './population.ts';
import { timeSync } from './sync.ts';
import { withWorld, type World } from './world.ts';

const EVENTS_PER_ACCOUNT = 4;
const EXPORTS = 6;
const EVERYONE = 'todos';

/** The usual people, and one more group with all of them in it. */
function withOneGroupOfAll(size: number): Population {
  const people = populate(size);
  function* ldif(): Iterable<string> {
    yield* people.ldif();
    const member = Object.values(people.of)
      .flat()
      .map(({ dn }) => dn);
    yield toLdif(`cn=${EVERYONE},${GROUPS_DN}`, {
      objectClass: 'groupOfNames',
      cn: EVERYONE,
      member,
    });
  }
  return { ...people, groups: people.groups + 1, ldif };
}

async function rowsIn(db: Database, table: 'grants' | 'auditEvents'): Promise<number> {
  const { rows } = await sql<{
    total: number;
  }>`select count(*) total from ${sql.table(table)}`.execute(db);
  return rows[0]?.total ?? 0;
}

function expectCount(what: string, found: number, wanted: number): void {
  if (found !== wanted) throw new Error(`Expected ${wanted} ${what}, and found ${found}.`);
}

async function adoptEveryone(world: World, admin: Api): Promise<void> {
  const { db } = world.system;
  const groups = await db.selectFrom('groups').select('id').where('name', '=', EVERYONE).execute();
  const owners = await world.accountsOf(world.people.of.operators.slice(0, 1));
  const level = {
    level: 'READ',
    description: 'Todos',
    groupIds: idsOf(groups),
    eligibleKinds: [],
    eligibleUnitCodes: [],
    defaultHours: 24,
    maxHours: 24,
    privileged: false,
    revertsDrift: false,
  };
  const input = {
    name: 'Intranet',
    description: 'Fictício',
    ownerIds: idsOf(owners),
    entitlements: [level],
  };
  // The admin is in the group too, so the edit needs security.
  const { proposeSystem } = await admin.send<{ proposeSystem: { id: string } }>(
    'mutation ($input: SystemInput!) { proposeSystem(input: $input, justification: "Medição") { id } }',
    { input },
  );
  const security = await world.operator('SECURITY');
  await security.send(
    'mutation ($id: ID!) { decideCatalogueProposal(id: $id, approve: true) { id } }',
    proposeSystem,
  );
  await world.idle();
  expectCount('grants', await rowsIn(db, 'grants'), world.people.size);
}

async function exportAtOnce(world: World, security: Api, rows: number): Promise<void> {
  const { action } = signedIn;
  const { at } = await world.system.db
    .selectFrom('auditEvents')
    .select('at')
    .where('action', '=', action)
    .orderBy('at', 'desc')
    .offset(rows - 1)
    .limit(1)
    .executeTakeFirstOrThrow();
  async function download(): Promise<void> {
    const { csv } = await security.send<{ csv: { file: { base64: string } } }>(
      'query ($filter: AuditFilter) { csv { file: auditEvents(filter: $filter) { base64 } } }',
      { filter: { action, from: at } },
    );
    const lines = Buffer.from(csv.file.base64, 'base64').toString().trimEnd().split('\r\n');
    expectCount('exported rows', lines.length - 1, rows);
  }
  await Promise.all(Array.from({ length: EXPORTS }, download));
}

/** Runs `guarita`, and returns its peak as last seen before it ended. */
async function peakOfCommand(args: string[], env: Record<string, string>): Promise<number> {
  const command = guarita(args, env);
  let peak = 0;
  for (let seen = await peakMemoryOf(command); seen > 0; seen = await peakMemoryOf(command)) {
    peak = seen;
    await sleep(10);
  }
  const { code, output } = await command.ended;
  if (code !== 0) throw new Error(output);
  return peak;
}

/** The largest jobs, one after another. The server and the worker are not restarted between them. */
export function measureMemory(size: number): Promise<Row[]> {
  const rows: Row[] = [];
  return withWorld(
    size,
    (world) =>
      deferring(async (defer) => {
        async function measure(
          job: string,
          run: () => Promise<void>,
          peak = world.peakMemory,
        ): Promise<void> {
          const ms = await timed(run);
          const row = memoryRow(`peak memory: ${job}`, await peak());
          rows.push({ ...row, measured: `${row.measured}, in ${duration(ms)}` });
          console.error(`  ${job}: ${rows.at(-1)?.measured}`);
        }
        function measureCommand(
          job: string,
          args: string[],
          env: Record<string, string>,
        ): Promise<void> {
          let peak = 0;
          return measure(
            job,
            async () => void (peak = await peakOfCommand(args, env)),
            async () => peak,
          );
        }

        const { db } = world.system;
        const [admin, security] = [await world.operator('ADMIN'), await world.operator('SECURITY')];
        for (const job of [
          `first sync of ${count(size)} accounts`,
          'the same with nothing changed',
        ])
          await measure(job, async () => void (await timeSync(world, admin)));
        await measure(`adopting a group of ${count(size)}`, () => adoptEveryone(world, admin));

        await addHistory(world, EVENTS_PER_ACCOUNT);
        const exported = Math.min(MAX_EXPORTED_ROWS, size / 5);
        await measure(`${EXPORTS} audit exports of ${count(exported)} rows at once`, () =>
          exportAtOnce(world, security, exported),
        );

        const folder = temporaryFolder();
        defer(() => removeFolder(folder));
        const file = join(folder, 'backup');
        const events = await rowsIn(db, 'auditEvents');
        await measureCommand(`backup of ${count(events)} events`, ['backup', file], world.env);
        await sql`create database restored`.execute(db);
        const target = Object.assign(new URL(world.env.GUARITA_DATABASE_URL ?? ''), {
          pathname: '/restored',
        }).href;
        await measureCommand('its restore', ['restore', file], {
          ...world.env,
          GUARITA_DATABASE_URL: target,
        });
        expectCount(
          'restored grants',
          await withDatabase(target, (restored) => rowsIn(restored, 'grants')),
          size,
        );
        return rows;
      }),
    withOneGroupOfAll,
  );
}
