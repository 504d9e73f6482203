import { setTimeout as sleep } from 'node:timers/promises';
import { test, type ExpectStatic } from 'vitest';
import { verifyTrail } from '../../core/platform/audit/verify.ts';
import { groupBy } from '../../core/platform/common/collections.ts';
import { seededDice } from '../../server/demo/dice.ts';
import type { InboxMessage } from '../../server/sandbox/inbox.ts';
import { deferring } from '../support/installation.ts';
import { sealed } from '../support/stored.ts';
import { FAULTS, REDIS_FAULTS } from './faults.ts';
import { startSite, type Backend, type Site, type Subject } from './site.ts';
import { STORIES, type Outcome } from './stories.ts';

/** How many times each fault strikes on each backend. `npm run faults` raises it. */
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 1);
const SEED = Number(process.env.FAULT_SEED ?? 17);
/** One burst of stories comes just before each fault, and one during it. */
const PEOPLE_PER_FAULT = 2 * Object.keys(STORIES).length;
/** Longer than the slowest lane's patience and its pause after a failure together. */
const SETTLE_MS = 120_000;

type Told = Outcome & { story: string; person: Subject };

async function checkPeople({ admin, groups, system }: Site, told: Told[], expect: ExpectStatic) {
  const events = await (
    await sealed(system.db)
  )
    .selectFrom('auditEvents')
    .select(['subjectId', 'action'])
    .execute();
  const eventsOf = groupBy(events, ({ subjectId }) => subjectId ?? '');
  const members = {
    everyone: await admin.read(groups.everyone.dn, 'member'),
    granted: await admin.read(groups.granted.dn, 'member'),
  };
  for (const { story, person, password, groups, once } of told) {
    const actions = (eventsOf.get(person.id) ?? []).map(({ action }) => action);
    const found = {
      binds: await admin.binds(person.dn, password ?? person.password),
      barred: (await admin.read(person.dn, 'pwdEndTime')).length > 0,
      groups: Object.entries(members).flatMap(([name, dns]) =>
        dns.includes(person.dn) ? name : [],
      ),
      once: actions.filter((action) => once.includes(action)).sort(),
    };
    expect
      .soft(found, `${story} of ${person.login}`)
      .toEqual({ binds: !!password, barred: !password, groups, once: once.toSorted() });
  }
}

/** SMTP cannot tell a lost answer from a lost email, so one may come again, with the same Message-ID. */
function checkMail(mail: InboxMessage[], told: Told[], expect: ExpectStatic) {
  for (const { person } of told.filter(({ story }) => ['block', 'recovery'].includes(story))) {
    const emails = mail.filter(
      ({ to, subject }) => to === person.email && subject.endsWith('foi bloqueada'),
    );
    expect.soft(new Set(emails.map(({ messageId }) => messageId)).size, person.login).toBe(1);
  }
}

test.concurrent.for<Backend>(['PostgreSQL', 'Redis'])(
  'with the queues on %s, whatever was acknowledged under faults is in force, and happened once',
  { timeout: ROUNDS * 120_000 + 2 * SETTLE_MS },
  (backend, { expect }) =>
    deferring(async (defer) => {
      const dice = seededDice(SEED);
      const faults = Object.entries({ ...FAULTS, ...(backend === 'Redis' && REDIS_FAULTS) });
      const plan = Array.from({ length: ROUNDS }, () => faults)
        .flat()
        .map(([, fault]) => ({ fault, place: dice.below(1e6) }))
        .sort((a, b) => a.place - b.place);
      const site = await startSite(backend, plan.length * PEOPLE_PER_FAULT, defer);

      const stories: Promise<Told | Error>[] = [];
      function burst() {
        for (const [story, tell] of Object.entries(STORIES)) {
          const person = site.people.pop() as Subject;
          stories.push(
            tell(site, person).then(
              (outcome) => ({ ...outcome, story, person }),
              (error) => error,
            ),
          );
        }
      }
      // The inbox keeps only its latest.
      const mail = new Map<string, InboxMessage>();
      const collecting = setInterval(
        () => site.inbox.messages().forEach((each) => mail.set(each.id, each)),
        100,
      );
      defer(() => clearInterval(collecting));

      for (const { fault } of plan) {
        burst();
        await sleep(dice.below(250));
        await fault(
          site,
          async (ms = dice.below(600)) => {
            burst();
            await sleep(ms);
          },
          dice,
        );
        // Some faults meet the backlog of the one before, and the stream never gets far ahead.
        await Promise.all(stories.slice(0, dice.chance(0.5) ? undefined : -PEOPLE_PER_FAULT));
      }
      const ended = await Promise.all(stories);
      expect(ended.filter((each) => each instanceof Error)).toEqual([]);
      const told = ended as Told[];

      const { db } = site.system;
      const owed = () =>
        db
          .selectFrom('tasks')
          .selectAll()
          .where('subject', '<>', '')
          .where('dueAt', '<=', new Date())
          .execute();
      await expect.poll(owed, { timeout: SETTLE_MS, interval: 200 }).toEqual([]);
      await checkPeople(site, told, expect);
      checkMail([...mail.values()], told, expect);
      expect(await verifyTrail(db)).toMatchObject({ intact: true });
      expect(
        await db.selectFrom('driftFindings').selectAll().where('state', '=', 'OPEN').execute(),
      ).toEqual([]);

      const repeats =
        mail.size - new Set([...mail.values()].map(({ messageId }) => messageId)).size;
      console.log(
        `${backend}, seed ${SEED}: ${plan.length} faults, ${told.length} people, ${mail.size} emails (${repeats} repeated)`,
      );
    }),
);
