import { afterAll, expect, test } from 'vitest';
import { sealed } from '../../e2e/support/stored.ts';
import { startTestbed } from '../../e2e/support/testbed.ts';
import { reportCompromise } from '../enforcement/holds/compromise.ts';
import { cpfRevealed } from '../identity/accounts/events.ts';
import { lockAccount } from '../identity/accounts/lock.ts';
import { storeEntries } from '../identity/accounts/mirror.ts';
import { commit } from './commit.ts';

const testbed = await startTestbed();
afterAll(testbed.close);

function signal() {
  let give = () => {};
  return { given: new Promise<void>((resolve) => (give = resolve)), give };
}

test('two changes that deadlock both go through, each once', async () => {
  const people = await Promise.all([testbed.person(), testbed.person()]);
  const [first, second] = [signal(), signal()];
  const cross = (own: 0 | 1, other: 0 | 1, mine = first, theirs = second) =>
    commit(testbed.system, async (change) => {
      change.audit(cpfRevealed, await lockAccount(change, people[own].id), {});
      mine.give();
      await theirs.given;
      await lockAccount(change, people[other].id);
    });
  await Promise.all([cross(0, 1), cross(1, 0, second, first)]);

  const events = (await sealed(testbed.services.db)).selectFrom('auditEvents').select('subjectId');
  const subjects = await events.where('action', '=', cpfRevealed.action).execute();
  expect(subjects.map(({ subjectId }) => subjectId).sort()).toEqual(
    people.map(({ id }) => id).sort(),
  );
});

test('a block does not wait for a sync that is storing the same account', async () => {
  const person = await testbed.person();
  await testbed.admin.replace(person.dn, 'cn', 'Outro Nome');
  const entries = await testbed.services.directory.readAccounts([person.entryId]);
  const hold = await commit(testbed.system, async (change) => {
    await storeEntries(change, [...entries.values()], change.now);
    return reportCompromise(testbed.system, person.id, { reason: 'LOSS' });
  });
  expect(hold.accountId).toBe(person.id);
  await expect.poll(() => testbed.admin.binds(person.dn, person.password)).toBe(false);
});
