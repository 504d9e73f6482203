import { describe, expect, test } from 'vitest';
import { findDrift } from '../../core/access/drift/find.ts';
import { currentFindings } from '../../core/access/drift/findings.ts';
import { setEnforcement } from '../../core/credentials/password-age/enforcement.ts';
import { requireAccount } from '../../core/identity/accounts/account.ts';
import { syncChanges } from '../../core/identity/sync/read-directory.ts';
import { DIRECTORY_CHECKS } from '../../core/oversight/compliance/directory-checks.ts';
import { departuresById } from '../../core/workforce/departures/departure.ts';
import { notifyDeparture } from '../../core/workforce/departures/notify.ts';
import { reverseDeparture, withdrawDeparture } from '../../core/workforce/departures/settle.ts';
import { rotateSecret } from '../../core/workforce/technical-accounts/rotate.ts';
import { SIGN_IN } from '../support/api.ts';
import { END_GRANT, systemScene } from '../support/catalogue.ts';
import { deskOf, REDEEM } from '../support/operations.ts';
import { inDays } from '../support/rosters.ts';
import { technicalAccount } from '../support/technical.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';
import { untidyRows } from './untidy.ts';

const CHANGE = `mutation ($current: String!, $next: String!) {
  changePassword(currentPassword: $current, newPassword: $next)
}`;

/** What Guarita promises of any directory, asked of the directory itself. */
export async function conformance(testbed: Testbed) {
  const { admin, system, services } = testbed;
  const { peopleDn } = testbed.ldap.settings;
  const desk = deskOf((await testbed.operator('SECURITY')).api);
  const binds = ({ dn, password }: { dn: string; password: string }, given = password) =>
    admin.binds(dn, given);
  const statusOf = async (person: TestPerson) => (await desk.account(person)).status;
  const contractor = (given = {}) => testbed.person({ kind: 'terceirizado', ...given });
  const members = ({ dn }: { dn: string }) =>
    admin.read(dn, 'member').then((all) => all.filter(Boolean));
  const redeem = (login: string, code: string, newPassword: string) =>
    testbed.anonymous().refusal(REDEEM, { login, code, newPassword });

  test('Art. 17: a block is proven by a refused bind, and survives a reset by another tool', async () => {
    const person = await testbed.person();
    const hold = await desk.block(person);
    await testbed.settled();
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', proof: 'BIND_REFUSED' });
    expect(await binds(person)).toBe(false);
    await admin.setPassword(person.dn, 'Definida-Por-Fora-1');
    expect(await binds(person, 'Definida-Por-Fora-1')).toBe(false);
  });

  test('Art. 17: after recovery an accented password binds, and the compromised one never does', async () => {
    const person = await testbed.person();
    await desk.block(person);
    await testbed.settled();
    const code = await desk.issueCode(person);
    expect(await redeem(person.login, code, person.password)).toMatchObject({
      field: 'newPassword',
    });
    expect(await redeem(person.login, code, 'Ação-Teste-2030€')).toBeNull();
    await testbed.settled();
    expect([await binds(person, 'Ação-Teste-2030€'), await binds(person)]).toEqual([true, false]);
  });

  test('Art. 8: a password set with another tool is in the history, and a refusal costs nothing', async () => {
    const person = await testbed.person();
    expect(await redeem(person.login, await desk.issueCode(person), person.password)).toMatchObject(
      {
        message: expect.stringContaining('used on this account before'),
      },
    );
    expect(await binds(person)).toBe(true);
  });

  test('Art. 10: a lockout shows, and unlocking lifts it and never a hold', async () => {
    const person = await testbed.person();
    await admin.lockOut(person.dn);
    await syncChanges(services);
    expect((await requireAccount(services, person.id)).status).toBe('LOCKED_OUT');
    await desk.suspend(person);
    await desk.unlock(person);
    await testbed.settled();
    expect(await binds(person)).toBe(false);
    await desk.release(person);
    await testbed.settled();
    expect([await statusOf(person), await binds(person)]).toEqual(['ACTIVE', true]);
    expect(await desk.unlock(person)).toEqual({ status: 'ACTIVE' });
  });

  test('Art. 9 §1: a new entry is created, in its unit, and works once it has a secret', async () => {
    const { id } = await technicalAccount(testbed, (await testbed.person()).id, {
      name: 'Ação, “Conceição”',
    });
    const account = await requireAccount(services, id);
    expect(account).toMatchObject({ name: 'Ação, “Conceição”', unitCode: 'PGR', status: 'ACTIVE' });
    expect(await admin.binds(account.dn, await rotateSecret(system, id))).toBe(true);
  });

  test('a last day becomes the directory’s own expiry, which withdrawing takes back', async () => {
    const person = await contractor();
    const expiry = async () =>
      (await services.directory.findAccountsByLogin(person.login))[0]?.expiresAt;
    const { id, effectiveAt } = await notifyDeparture(system, {
      accountId: person.id,
      lastDay: inDays(testbed, 5),
    });
    await testbed.settled();
    expect([await expiry(), await binds(person)]).toEqual([effectiveAt, true]);
    await withdrawDeparture(system, { id });
    await testbed.settled();
    expect(await expiry()).toBeNull();
  });

  test('a departure leaves every group, through nesting and odd names, and a reversal gives them back', async () => {
    const name = 'Silva, Teste (Terceirizado) Conceição';
    const person = await contractor({ name, dn: `cn=${name.replace(',', '\\,')},${peopleDn}` });
    const inner = await admin.addGroup({ name: 'interno', members: [person.dn] });
    const outer = await admin.addGroup({ name: 'externo', members: [inner.dn] });
    await admin.addValue(inner.dn, 'member', outer.dn);
    await testbed.sync();
    const { id } = await notifyDeparture(system, { accountId: person.id });
    await testbed.settled();
    expect([await binds(person), await members(inner)]).toEqual([false, [outer.dn]]);
    expect((await departuresById(services, [id])).get(id)).toMatchObject({
      removedGroups: ['interno'],
      enforcedAt: expect.any(Date),
    });
    await reverseDeparture(system, { id, note: 'Engano' });
    await testbed.settled();
    expect(await members(inner)).toHaveLength(2);
  });

  test('a moved entry stays the same person, and another at its old DN is left alone', async () => {
    const dn = `cn=Primeira,${peopleDn}`;
    const first = await contractor({ name: 'Primeira', dn });
    const moved = `cn=Renomeada,${peopleDn}`;
    await admin.move(dn, moved);
    const second = await admin.addPerson({ name: 'Primeira', dn });
    await notifyDeparture(system, { accountId: first.id });
    await testbed.settled();
    expect([await admin.binds(moved, first.password), await binds(second)]).toEqual([false, true]);
  });

  test('Art. 4: a grant joins and leaves its group, and a member added by another tool is drift', async () => {
    const scene = await systemScene(testbed);
    const [person, intruder] = [await testbed.person(), await testbed.person()];
    const grant = await scene.grant(person, 'READ');
    expect(await scene.isMember(person, 'READ')).toBe(true);
    await scene.owner.api.send(END_GRANT, { id: grant.id, note: 'Mudou de setor' });
    await testbed.settled();
    expect(await members(scene.groups.READ)).toEqual([]);
    await admin.addValue(scene.groups.READ.dn, 'member', intruder.dn);
    await syncChanges(services);
    await findDrift(system);
    expect(await currentFindings(services)).toMatchObject([
      { accountId: intruder.id, kind: 'ADDED' },
    ]);
  });

  describe('after another tool has been at the directory', () => untidyRows(testbed));

  test('an incremental sync finds a new entry, and a full one a deleted entry', async () => {
    const { dn, login } = await admin.addPerson();
    const mirrored = () =>
      services.db.selectFrom('accounts').select('removedAt').where('login', '=', login).execute();
    await syncChanges(services);
    expect(await mirrored()).toEqual([{ removedAt: null }]);
    await admin.remove(dn);
    await testbed.sync();
    expect(await mirrored()).toEqual([{ removedAt: expect.any(Date) }]);
  });

  test('the service account has each right, and the directory fails no article', async () => {
    const rights = await services.directory.tryRights();
    expect(rights.filter(({ granted }) => granted === false)).toEqual([]);
    expect(rights.filter(({ granted }) => granted).length).toBeGreaterThan(7);
    const inspection = await services.directory.inspect();
    expect(DIRECTORY_CHECKS.filter(({ judge }) => judge(inspection).state === 'FAILS')).toEqual([]);
  });

  test('the next block works after the directory restarts', async () => {
    const person = await testbed.person();
    await testbed.ldap.stop();
    await testbed.ldap.start();
    await desk.block(person);
    await testbed.settled();
    expect(await binds(person)).toBe(false);
  });

  test('Arts. 8 and 13: a forced change is marked in the directory, and its owner can still make it', async () => {
    const person = await testbed.person({ password: 'Brasil2026' });
    await setEnforcement(system, true);
    const signIn = async () => {
      const api = testbed.anonymous();
      await api.send(SIGN_IN, person);
      await testbed.settled();
      expect((await api.send('{ viewer { mustChangePassword } }')).viewer.mustChangePassword).toBe(
        true,
      );
      return api;
    };
    await signIn();
    expect(await services.directory.tryBind(person.dn, person.password)).toMatchObject({
      expired: true,
    });
    await syncChanges(services);
    const api = await signIn();
    expect(
      await api.refusal(CHANGE, { current: person.password, next: 'Trem azul come 47 jacas' }),
    ).toBeNull();
    expect(await services.directory.tryBind(person.dn, 'Trem azul come 47 jacas')).toEqual({
      accepted: true,
      diagnostic: expect.any(String),
    });
    expect((await api.send('{ viewer { mustChangePassword } }')).viewer.mustChangePassword).toBe(
      false,
    );
  });
}
