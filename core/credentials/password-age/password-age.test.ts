import { afterAll, beforeEach, expect, test } from 'vitest';
import { SIGN_IN } from '../../../e2e/support/api.ts';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { ENFORCE, passwordAgeScene, SOUND } from '../../../e2e/support/password-age.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { toLdif } from '../../../server/sandbox/ldif.ts';
import { suspendAccount } from '../../enforcement/holds/suspension.ts';
import { addClosure, deleteClosure } from '../../identity/calendar/manage.ts';
import { commit } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { queueMail } from '../../platform/mail/outbox.ts';
import { savePolicy } from '../passwords/policies.ts';
import { setEnforcement } from './enforcement.ts';
import { countPasswords, listPasswordsDue } from './reports.ts';
import { agePasswords } from './round.ts';
import { standingsOf } from './standing.ts';

/** Under it, slapd itself expires a password after a second. */
const BRIEF_POLICY = 'cn=breve,ou=policies,dc=guarita,dc=example';
const policy = {
  objectClass: ['organizationalRole', 'pwdPolicy'],
  cn: 'breve',
  pwdAttribute: 'userPassword',
  pwdMaxAge: '1',
};
const testbed = await startTestbed({ ldif: [toLdif(BRIEF_POLICY, policy)] });
afterAll(testbed.close);
const { system, services, clock, admin } = testbed;
const { round, signIn, person, aged, subjectsTo, isMarked } = passwordAgeScene(testbed);

const WEAK = 'somenteminusculas';
const OTHER = 'Barco verde leva 83 cajus';
const enforce = (on: boolean) => setEnforcement(system, on).then(testbed.settled);
const standingOf = async ({ id }: TestPerson) => (await standingsOf(services, [id])).get(id);
const stepOf = async (who: TestPerson) => (await standingOf(who))?.step;
const mailOf = (who: TestPerson) => testbed.mailTo(who).map(({ text }) => text);

/** Someone whose password is long past its term. Only the mirror can be given another date. */
async function overdue(given?: Parameters<typeof person>[0]) {
  const who = await person(given);
  const setAt = new Date('2020-01-01');
  const account = services.db.updateTable('accounts').where('id', '=', who.id);
  await account.set({ passwordChangedAt: setAt }).execute();
  return who;
}

// Each test starts at the real time with nobody else about, as slapd's clock does not move.
beforeEach(async () => {
  await testbed.settled();
  const found = await services.db
    .selectFrom('accounts')
    .select('dn')
    .where('removedAt', 'is', null)
    .execute();
  for (const { dn } of found) await admin.remove(dn);
  await services.db.updateTable('accounts').set({ removedAt: clock.now() }).execute();
  clock.set(new Date());
});

test('Art. 8: enforcement starts off and shows whom it would affect; switched on, it gives the two days', async () => {
  const [old, unreached] = [await person(), await person({ email: null, unit: 'PR-AM' })];
  await suspendAccount(system, (await person()).id, 'Licença fictícia');
  await person({ kind: 'aplicacao' });
  const [security, registrar] = [
    await testbed.operator('SECURITY'),
    await testbed.operator('REGISTRAR', 'PR-AM'),
  ];
  await round(aged(old, 400));
  const SHOWN = `{ passwordEnforcement { enabled due dueWithoutMailbox dueSoon }
    passwordsDue(filter: { withoutMailbox: true }) { items { id } } }`;
  const shown = { enabled: false, dueWithoutMailbox: 1, dueSoon: 0 };
  const passwordsDue = { items: [{ id: unreached.id }] };

  const api = await testbed.signedIn(security);
  expect(await api.send(SHOWN)).toEqual({
    passwordEnforcement: { ...shown, due: 4 },
    passwordsDue,
  });
  expect(await (await testbed.signedIn(registrar)).send(SHOWN)).toEqual({
    passwordEnforcement: { ...shown, due: 2 },
    passwordsDue,
  });
  expect(await signIn(old)).toMatchObject({ isDue: true, changeBy: null, forced: false });
  expect([subjectsTo(old), await isMarked(old)]).toEqual([[], false]);

  await api.send(ENFORCE, { on: true });
  await testbed.settled();
  const { forced, changeBy } = await signIn(old);
  expect([forced, await isMarked(old)]).toEqual([false, false]);
  expect(Date.parse(changeBy)).toBeGreaterThan(after(clock.now(), { days: 2 }).getTime());
});

test('Art. 8: two reminders, the notice at 180 days and then a forced change, each told once', async () => {
  await enforce(true);
  const who = await person();
  const steps = [
    [166, null, 'REMINDED'],
    [177, 'REMINDED', 'REMINDED_AGAIN'],
    [180, 'REMINDED_AGAIN', 'NOTIFIED'],
  ] as const;
  for (const [days, earlier, later] of steps) {
    await round(aged(who, days, -5));
    expect(await stepOf(who)).toBe(earlier);
    clock.set(aged(who, days));
    await Promise.all([agePasswords(system), round(), signIn(who)]);
    expect(await stepOf(who)).toBe(later);
  }
  const changeBy = new Date((await signIn(who)).changeBy);
  await round(after(changeBy, { minutes: -5 }));
  expect([(await signIn(who)).forced, await isMarked(who)]).toEqual([false, false]);
  await round(changeBy);
  await round(after(changeBy, { days: 30 }));
  expect(await isMarked(who)).toBe(true);
  const reminder = `A senha de ${who.login} está para vencer`;
  expect(subjectsTo(who).toReversed()).toEqual([
    reminder,
    reminder,
    `Venceu a senha de ${who.login}`,
    `Troque a senha de ${who.login}`,
  ]);

  const login = await signIn(who);
  expect(login.forced).toBe(true);
  expect(await login.api.refusal('{ mySubstitutions { id } }')).not.toBeNull();
  await login.change(OTHER);
  expect(await login.api.refusal('{ mySubstitutions { id } }')).toBeNull();
  expect([await admin.binds(who.dn, OTHER), await isMarked(who)]).toEqual([true, false]);
  const { forced, expiresAt } = await signIn({ ...who, password: OTHER });
  expect(forced).toBe(false);
  expect((Date.parse(expiresAt) - clock.now().getTime()) / 86_400_000).toBeCloseTo(180);
});

test('Art. 8 §2 and Art. 16: 90 days at administrator level, and the shortest term that applies wins', async () => {
  const [plain, administrator, user] = [await person(), await person(), await person()];
  const inUnit = await person({ unit: 'PR-AC' });
  const operator = await testbed.operator('AUDITOR');
  const members = { ADMINISTER: [administrator], READ: [user, inUnit] };
  const scene = await systemScene(testbed, {
    members,
    levels: { ADMINISTER: { privileged: true } },
  });
  await testbed.settled();
  await savePolicy(system, { systemId: scene.system.id, figures: { maxAgeDays: 120 } });
  await savePolicy(system, { unitCode: 'PR-AC', figures: { maxAgeDays: 100 } });

  const terms = [
    [plain, 180],
    [administrator, 90],
    [operator, 90],
    [user, 120],
    [inUnit, 100],
  ] as const;
  for (const [who, days] of terms)
    expect((await standingOf(who))?.termEndsAt).toEqual(aged(who, days));
  await round(aged(administrator, 90));
  expect([await stepOf(administrator), await stepOf(plain)]).toEqual(['NOTIFIED', null]);
});

test('Art. 8 §1: a notice on Thursday 11/11/2027 runs to the end of Tuesday 16/11 in the unit’s zone', async () => {
  await enforce(false);
  const [paulista, acriano] = [await overdue(), await overdue({ unit: 'PR-AC' })];
  clock.set('2027-11-11T15:00Z');
  await enforce(true);
  expect(mailOf(paulista)).toEqual([expect.stringContaining('até o fim de 16/11/2027')]);
  await round('2027-11-17T02:55Z');
  expect(await stepOf(paulista)).toBe('NOTIFIED');
  await round('2027-11-17T03:00Z');
  expect([await stepOf(paulista), await stepOf(acriano)]).toEqual(['FORCED', 'NOTIFIED']);

  // A holiday entered after the notice still counts.
  const { id } = await addClosure(system, {
    name: 'Feriado',
    firstDay: '2027-11-16',
    unitCode: 'PR-AC',
  });
  await round('2027-11-17T05:00Z');
  expect(await standingOf(acriano)).toMatchObject({
    step: 'NOTIFIED',
    changeBy: new Date('2027-11-18T05:00Z'),
  });
  await deleteClosure(system, id ?? '');
  await round('2027-11-17T06:00Z');
  expect(await stepOf(acriano)).toBe('NOTIFIED');
});

test('Art. 8 §1: the days count from when the notice leaves, and other mail does not stretch them', async () => {
  await testbed.workers.stop();
  const who = await overdue();
  const roundAt = (at: string) => (clock.set(at), agePasswords(system));
  await setEnforcement(system, true);
  await roundAt('2027-03-01T15:00Z');
  await roundAt('2027-03-03T15:00Z');
  await testbed.workers.start();
  await testbed.settled();
  await round('2027-03-04T15:00Z');
  expect(await standingOf(who)).toMatchObject({
    step: 'NOTIFIED',
    changeBy: new Date('2027-03-06T03:00Z'),
  });

  await testbed.workers.stop();
  await commit(system, (change) =>
    queueMail(change, [{ to: who, subject: 'Outro assunto', paragraphs: [] }]),
  );
  await roundAt('2027-03-06T03:00Z');
  await testbed.workers.start();
  expect(await stepOf(who)).toBe('FORCED');
});

test('Art. 8 §1: people with no mailbox are told at sign-in and through their registrar, or else the helpdesk', async () => {
  await enforce(true);
  const [registrar, helpdesk] = [
    await testbed.operator('REGISTRAR', 'PR-BA'),
    await testbed.operator('HELPDESK'),
  ];
  const [near, far] = [
    await overdue({ email: null, unit: 'PR-BA' }),
    await overdue({ email: null, unit: 'PR-RR' }),
  ];
  await round();
  await round();
  const about = ({ login }: TestPerson) => [expect.stringContaining(`(${login}): a senha venceu`)];
  expect([mailOf(registrar), mailOf(helpdesk)]).toEqual([about(near), about(far)]);
  const { changeBy } = (await standingOf(near)) ?? {};
  expect(await signIn(near)).toMatchObject({
    isDue: true,
    forced: false,
    changeBy: changeBy?.toISOString(),
  });
});

test('Art. 8: a password changed with another tool starts a new term', async () => {
  await enforce(true);
  const who = await person();
  await round(aged(who, 180));
  await round(aged(who, 190));
  expect(await stepOf(who)).toBe('FORCED');
  await admin.setPassword(who.dn, OTHER);
  // slapd would have the person replace a password that its root chose.
  await admin.replace(who.dn, 'pwdReset', []);
  await testbed.sync();
  const { step: now, termEndsAt } = (await standingOf(who)) ?? {};
  expect(now).not.toBe('FORCED');
  await round(aged(who, 100));
  expect(await signIn({ ...who, password: OTHER })).toMatchObject({ forced: false, isDue: false });
  expect(termEndsAt?.getTime()).toBeGreaterThan(aged(who, 180).getTime());
});

test('Art. 8: someone whose password the directory calls expired can still change it', async () => {
  const who = await person();
  await admin.replace(who.dn, 'pwdPolicySubentry', BRIEF_POLICY);
  await admin.setPassword(who.dn, OTHER);
  await expect.poll(() => admin.binds(who.dn, OTHER), { interval: 200 }).toBe(false);
  const login = await signIn({ ...who, password: OTHER });
  expect(login.forced).toBe(true);
  await login.change('vX7qLm2t');
  await admin.removeValue(who.dn, 'pwdPolicySubentry', BRIEF_POLICY);
  expect(await admin.binds(who.dn, 'vX7qLm2t')).toBe(true);
});

test('Art. 8: switching off removes only Guarita’s marks, and switching on again gives new notices', async () => {
  await enforce(true);
  const [ours, theirs, unset] = [await person(), await person(), await person()];
  await admin.replace(theirs.dn, 'pwdReset', 'TRUE');
  await admin.replace(unset.dn, 'pwdReset', 'FALSE');
  const marks = () => Promise.all([ours, theirs, unset].map(isMarked));
  await round(aged(unset, 180));
  await round(aged(unset, 190));
  expect(await marks()).toEqual([true, true, true]);
  await enforce(false);
  expect(await marks()).toEqual([false, true, false]);
  await enforce(true);
  expect([await stepOf(ours), await isMarked(ours)]).toEqual(['NOTIFIED', false]);
});

test('Art. 13: a weak password brings one notice and a forced change, and the directory waits for the switch', async () => {
  await enforce(false);
  const who = await person({ password: WEAK });
  await Promise.all([signIn(who), signIn(who)]);
  await testbed.settled();
  expect(mailOf(who)).toEqual([expect.stringContaining('art. 13, § 2º')]);
  expect(await isMarked(who)).toBe(false);
  await enforce(true);
  expect(await isMarked(who)).toBe(true);

  const login = await signIn(who);
  expect(login.forced).toBe(true);
  await login.change(OTHER);
  expect(await standingOf(who)).toMatchObject({ verdict: 'SOUND', step: null });
  expect(await isMarked(who)).toBe(false);
});

test('Art. 13: only the verdict is kept, counted by unit, and about the present password', async () => {
  const unit = 'PR-PI';
  const [weak, sound, changed] = [
    await person({ unit, password: WEAK, email: null }),
    await person({ unit }),
    await person({ unit, password: WEAK }),
  ];
  const [guessedAt, registrar] = [
    await person({ unit }),
    await testbed.operator('REGISTRAR', unit),
  ];
  for (const who of [weak, sound, changed]) await signIn(who);
  await testbed.anonymous().refusal(SIGN_IN, { login: guessedAt.login, password: WEAK });
  await testbed.settled();
  await admin.setPassword(changed.dn, OTHER);
  await testbed.sync();

  expect(await countPasswords(system)).toEqual([
    { unitCode: unit, weak: 1, sound: 1, neverAssessed: 3, due: 0 },
  ]);
  expect([mailOf(registrar), (await listPasswordsDue(system, {})).total]).toEqual([[], 0]);
  const trail = JSON.stringify(
    await (await sealed(services.db)).selectFrom('auditEvents').selectAll().execute(),
  );
  const states = JSON.stringify(
    await services.db.selectFrom('passwordStates').selectAll().execute(),
  );
  expect(trail).toContain('password.change-forced');
  expect(trail).not.toMatch(/weak|fraca/i);
  expect(trail + states + mailOf(changed).join()).not.toMatch(new RegExp(`${WEAK}|${SOUND}`));
});
