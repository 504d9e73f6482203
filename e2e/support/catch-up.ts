import assert from 'node:assert/strict';
import { sql } from 'kysely';
import { vi } from 'vitest';
import { sweep } from '../../core/platform/tasks/sweep.ts';
import type { Testbed } from './testbed.ts';

/** Like `settled`, where the directory may refuse a write for good: such a task need only be tried again. */
export async function catchUp({ services, clock }: Testbed) {
  const refused = sql<boolean>`coalesce(failure ->> 'fault' = 'NO_RIGHTS', false)`;
  const due = () =>
    services.db
      .selectFrom('tasks')
      .select(['kind', 'subject', 'attempts', 'failure', refused.as('isRefused')])
      .where('dueAt', '<=', clock.now())
      .execute();

  const earlier = await due();
  if (earlier.some(({ isRefused }) => isRefused)) {
    await services.db.updateTable('tasks').set({ nudgeAt: clock.now() }).where(refused).execute();
    await sweep(services);
  }
  const isOwed = ({ kind, subject, attempts, isRefused }: (typeof earlier)[number]) =>
    !isRefused ||
    earlier.some((was) => was.kind === kind && was.subject === subject && was.attempts >= attempts);

  // A job that meets its task's lock still held is dropped, and sent again only as time passes.
  const hurry = setInterval(() => clock.advance({ seconds: 21 }), 3000);
  await vi
    .waitFor(async () => assert.deepEqual((await due()).filter(isOwed), []), {
      interval: 15,
      timeout: 30_000,
    })
    .finally(() => clearInterval(hurry));
}
