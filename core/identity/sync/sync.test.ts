import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { deskOf } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { toLdif } from '../../../server/sandbox/ldif.ts';
import { PEOPLE_DN } from '../../../server/sandbox/openldap.ts';
import { requireAccount } from '../accounts/account.ts';
import { observeEntries } from '../accounts/mirror.ts';

const IMPORTED = 1200;
const ldif = Array.from({ length: IMPORTED }, (_, n) =>
  toLdif(`uid=lote${n},${PEOPLE_DN}`, {
    objectClass: 'inetOrgPerson',
    uid: `lote${n}`,
    cn: `Pessoa Fictícia ${n}`,
    sn: 'Fictícia',
    modifyTimestamp: '20200101000000Z',
  }),
);
const SYNC = `mutation { syncDirectory { id } }`;
const LATEST_RUN = `{
  syncRuns(perPage: 1) {
    items { state accountsRead accountsChanged accountsRemoved failure { message } }
  }
}`;

const testbed = await startTestbed({ ldif });
afterAll(() => testbed.close());
const { admin, services } = testbed;
await testbed.sync();
const cursorAfterImport = await services.db.selectFrom('syncCursor').selectAll().execute();
const { api } = await testbed.operator('ADMIN');
const desk = deskOf(api);
const mirrored = ({ id }: { id: string }) => requireAccount(services, id);

async function readChanges() {
  testbed.clock.advance({ seconds: 15 });
  await testbed.settled();
}

async function readEverything() {
  await api.send(SYNC);
  await testbed.settled();
  return (await api.send(LATEST_RUN)).syncRuns.items[0];
}

describe('a full read', () => {
  test('takes every page, and changes nothing the second time', async () => {
    await testbed.settled();
    expect((await api.send(`{ accounts(filter: { q: "lote" }) { total } }`)).accounts.total).toBe(
      IMPORTED,
    );
    const run = await readEverything();
    expect(run).toMatchObject({ state: 'DONE', accountsChanged: 0, accountsRemoved: 0 });
    expect(run.accountsRead).toBeGreaterThan(IMPORTED);
  });

  test('notices a deletion and keeps the history, apart from a newcomer’s', async () => {
    const person = await testbed.person();
    await admin.remove(person.dn);
    expect(await readEverything()).toMatchObject({ accountsRemoved: 1 });
    expect((await mirrored(person)).status).toBe('REMOVED_FROM_DIRECTORY');
    expect(await desk.actions(person)).toEqual(['account.removed']);
    expect((await testbed.person({ login: person.login })).id).not.toBe(person.id);
  });

  test('is not stopped by a null character in an entry', async () => {
    const person = await testbed.person();
    await admin.replace(person.dn, 'cn', 'Nula\0Fictícia');
    const group = await admin.addGroup({ name: 'nulo', members: [person.dn] });
    await admin.replace(group.dn, 'description', 'a\0b');
    onTestFinished(async () => void (await Promise.all([person.dn, group.dn].map(admin.remove))));
    await testbed.sync();
    expect((await mirrored(person)).name).toMatch(/^Nula.?Fictícia$/);
  });
});

describe('a read of changes', () => {
  test('does not take an old import again and again', () => {
    expect(cursorAfterImport).toMatchObject([{ changedSince: new Date('2020-01-01T00:00:01Z') }]);
  });

  test('finds a new entry, and a renamed one as the same account', async () => {
    const person = await testbed.person();
    await admin.addPerson({ login: 'recem.chegada' });
    await admin.move(person.dn, `uid=joão.novo,${PEOPLE_DN}`);
    await readChanges();
    expect(await mirrored(person)).toMatchObject({ login: 'joão.novo', status: 'ACTIVE' });
    const found = await api.send(`{ accounts(filter: { q: "recem.chegada" }) { total } }`);
    expect(found.accounts.total).toBe(1);
  });

  test('does not undo a later read', async () => {
    const person = await testbed.person();
    const earlier = await services.directory.readAccounts([person.entryId]);
    const readAt = testbed.clock.now();
    await admin.replace(person.dn, 'cn', 'Nome Novo');
    await readChanges();
    await observeEntries(services, [...earlier.values()], readAt);
    expect((await mirrored(person)).name).toBe('Nome Novo');
  });

  test('follows groups of all three classes', async () => {
    const person = await testbed.person({ login: 'Silva, Conceição (T)' });
    const groups = async () => (await desk.account(person)).groups;
    const names = await admin.addGroup({ name: 'a', members: [person.dn.toUpperCase()] });
    await admin.addGroup({ name: 'b', kind: 'groupOfUniqueNames', members: [person.dn] });
    const posix = await admin.addGroup({ name: 'c', kind: 'posixGroup', members: ['outra'] });
    const plain = await testbed.person();
    await admin.addValue(posix.dn, 'memberUid', plain.login);
    await readChanges();
    expect(await groups()).toEqual([{ name: 'a' }, { name: 'b' }]);
    expect((await desk.account(plain)).groups).toEqual([{ name: 'c' }]);

    await admin.removeValue(posix.dn, 'memberUid', plain.login);
    await readChanges();
    expect((await desk.account(plain)).groups).toEqual([]);
    await admin.remove(names.dn);
    await readEverything();
    expect(await groups()).toEqual([{ name: 'b' }]);
  });
});

test('the size limit is a named error that removes no account and hides no lifted hold', async () => {
  const limited = await startTestbed({
    ldif,
    editConfig: (text) => text.replace(/^limits .*$/m, ''),
  });
  onTestFinished(() => limited.close());
  const [operator, security] = [
    await limited.operator('ADMIN'),
    await limited.operator('SECURITY'),
  ];
  const person = await limited.person();
  await operator.api.send(SYNC);
  await expect
    .poll(async () => (await operator.api.send(LATEST_RUN)).syncRuns.items[0])
    .toMatchObject({
      state: 'FAILED',
      failure: { message: expect.stringContaining('size limit') },
    });
  expect((await requireAccount(limited.services, person.id)).status).toBe('ACTIVE');

  const receipts = deskOf(security.api);
  const hold = await receipts.suspend(person);
  await expect.poll(() => receipts.receipt(hold)).toMatchObject({ state: 'VERIFIED' });
  await limited.admin.replace(person.dn, 'pwdEndTime', []);
  limited.clock.advance({ seconds: 15 });
  await expect
    .poll(() => receipts.receipt(hold))
    .toMatchObject({ state: 'VERIFIED', timesRestored: 1 });
  expect(await limited.admin.binds(person.dn, person.password)).toBe(false);
});
