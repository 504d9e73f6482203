import { sql } from 'kysely';
import { TOTP } from 'otpauth';
import { afterAll, describe, expect, test } from 'vitest';
import { SIGN_IN } from '../../../e2e/support/api.ts';
import { deskOf, ISSUE_CODE, REDEEM, SUSPEND, VIEWER } from '../../../e2e/support/operations.ts';
import { ANSWERS, enrolOwnFactor, SAVE_ANSWERS } from '../../../e2e/support/portal.ts';
import { inDays } from '../../../e2e/support/rosters.ts';
import { END, standIn } from '../../../e2e/support/substitutions.ts';
import { startTestbed, type Operator, type TestPerson } from '../../../e2e/support/testbed.ts';
import { issueRecoveryCode } from '../../credentials/recovery/issue.ts';
import { issueEnrolmentCode } from '../../credentials/second-factor/enrolment.ts';
import { commit } from '../../platform/commit.ts';
import { COMMAND_LINE } from '../../platform/permissions/actor.ts';
import { activate } from '../../workforce/contracts/activation.ts';
import { endAccess } from '../../workforce/departures/last-day.ts';
import { actorFor } from '../roles/actor-for.ts';
import { rolesOf } from '../roles/assignments.ts';
import { grantRole, revokeRole } from '../roles/manage.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { system, operator } = testbed;
const [helpdesk, security, colleague, admin] = [
  await operator('HELPDESK'),
  await operator('SECURITY'),
  await operator('SECURITY'),
  await operator('ADMIN'),
];

const ENROL =
  'mutation ($id: ID!) { issueEnrolmentCode(accountId: $id, identityCheck: "Crachá") { code } }';
const START =
  'mutation ($code: String!) { startSecondFactorEnrolment(enrolmentCode: $code) { secret } }';
const CONFIRM = 'mutation ($code: String!) { confirmSecondFactor(code: $code) { roles { role } } }';
const RESET_FACTOR =
  'mutation ($id: ID!, $how: String! = "Crachá") { resetSecondFactor(accountId: $id, identityCheck: $how) { secondFactorEnrolled } }';
const PASSWORD = 'Ação-Teste-2030€';
const LAPSED = { message: expect.stringMatching(/issuer could not issue it now/) };
const TAKES_TWO = { code: 'FORBIDDEN', message: expect.stringMatching(/from someone else/) };

type Issuer = Pick<Operator, 'api'>;
const recoveryCode = ({ api }: Issuer, who: TestPerson) => deskOf(api).issueCode(who);
const enrolmentCode = async ({ api }: Issuer, { id }: TestPerson): Promise<string> =>
  (await api.send(ENROL, { id })).issueEnrolmentCode.code;
const redeem = ({ login }: TestPerson, code: string, newPassword = PASSWORD) =>
  testbed.anonymous().refusal(REDEEM, { login, code, newPassword });
const promote = ({ id }: TestPerson) => grantRole(system, { accountId: id, role: 'AUDITOR' });
const totp = (secret: string) => ({
  code: new TOTP({ secret }).generate({ timestamp: testbed.clock.now().getTime() }),
});

async function demote({ id }: TestPerson) {
  for (const role of (await rolesOf(system, [id])).get(id) ?? []) await revokeRole(system, role.id);
}

/** Starts an enrolment, and returns the step that confirms it. */
async function enrolling(who: TestPerson, code: string) {
  const api = await testbed.signedIn(who, false);
  const { secret } = (await api.send(START, { code })).startSecondFactorEnrolment;
  return () => api.refusal(CONFIRM, totp(secret));
}

async function substituteOf(holder: Operator) {
  const person = await testbed.person();
  const { id } = await standIn(testbed, holder, person);
  return { substitutionId: id, api: await testbed.signedIn(person) };
}

/** A code as a registrar's sheet has it, for an account that was never used. */
async function activationCode(issuer: Operator, { id, account }: TestPerson) {
  await system.db
    .updateTable('accounts')
    .set({ awaitsActivation: true })
    .where('id', '=', id)
    .execute();
  const actor = await actorFor(system, issuer.id, null);
  return (await commit({ ...system, actor }, (change) => activate(change, account))).code;
}

describe('a code is judged again when it is redeemed', () => {
  test.for(['HELPDESK', 'REGISTRAR'] as const)(
    'one from %s sets no password once the account has a role',
    async (role) => {
      const [issuer, person] = [
        await operator(role, 'PR-SP'),
        await testbed.person({ unit: 'PR-SP' }),
      ];
      const code = await (role === 'HELPDESK' ? recoveryCode : activationCode)(issuer, person);
      const desk = deskOf(security.api);
      expect((await desk.account(person)).recoveryCodeExpiresAt).not.toBeNull();
      await promote(person);
      expect(await redeem(person, code)).toMatchObject({ ...LAPSED, field: 'code' });
      expect(await testbed.admin.binds(person.dn, person.password)).toBe(true);
      expect((await desk.account(person)).recoveryCodeExpiresAt).toBeNull();
      expect(await desk.actions(person)).toContain('code.lapsed');
      expect(await redeem(person, await recoveryCode(security, person))).toBeNull();
    },
  );

  test('it lapses with its issuer’s role or substitution', async () => {
    const [issuer, substitute] = [await operator('HELPDESK'), await substituteOf(helpdesk)];
    const [first, second] = [await testbed.person(), await testbed.person()];
    const codes = [
      await recoveryCode(issuer, first),
      await recoveryCode(substitute, second),
    ] as const;
    await demote(issuer);
    await helpdesk.api.send(END, { id: substitute.substitutionId });
    expect(await redeem(first, codes[0])).toMatchObject(LAPSED);
    expect(await redeem(second, codes[1])).toMatchObject(LAPSED);
  });

  test('one from an issuer who was then compromised stays void after their recovery', async () => {
    const [issuer, person] = [await operator('HELPDESK'), await testbed.person()];
    const code = await recoveryCode(issuer, person);
    await deskOf(security.api).block(issuer);
    await testbed.settled();
    expect(await redeem(issuer, await recoveryCode(security, issuer))).toBeNull();
    await testbed.settled();
    expect(await redeem(person, code)).toMatchObject(LAPSED);
  });

  test('an enrolment code lapses too, even halfway', async () => {
    const [issuer, person] = [await operator('SECURITY'), await operator('AUDITOR')];
    const code = await enrolmentCode(issuer, person);
    const confirm = await enrolling(person, code);
    await demote(issuer);
    expect(await confirm()).toMatchObject(LAPSED);
    await expect(enrolling(person, code)).rejects.toThrow(/could not issue it now/);
  });

  test.for(['REGISTRAR', 'HELPDESK'] as const)(
    'an activation code from %s never ends a compromise',
    async (role) => {
      const person = await testbed.person({ unit: 'PR-SP' });
      await deskOf(security.api).block(person);
      await testbed.settled();
      expect(
        await redeem(person, await activationCode(await operator(role, 'PR-SP'), person)),
      ).toMatchObject(LAPSED);
      expect(await testbed.admin.binds(person.dn, PASSWORD)).toBe(false);
    },
  );

  test('one with no known issuer works for an ordinary account only', async () => {
    const [ordinary, privileged] = [await testbed.person(), await operator('AUDITOR')];
    const codes = [
      await recoveryCode(security, ordinary),
      await recoveryCode(security, privileged),
    ] as const;
    await sql`update one_time_codes set issuer_kind = null, issuer_ids = '{}', issued_at = null`.execute(
      system.db,
    );
    expect(await redeem(ordinary, codes[0])).toBeNull();
    expect(await redeem(privileged, codes[1])).toMatchObject(LAPSED);
  });
});

describe('taking over an operator takes two people', () => {
  test('the password’s issuer gets no enrolment code, until someone else recovers the account', async () => {
    const person = await operator('AUDITOR');
    const attempt = () => security.api.refusal(ENROL, { id: person.id });
    const code = await recoveryCode(security, person);
    expect(await attempt()).toMatchObject(TAKES_TWO);
    expect(await deskOf(security.api).actions(person)).toContain('access.denied');
    expect(await redeem(person, code)).toBeNull();
    await (
      await testbed.signedIn(person, false)
    ).send(
      `mutation { changePassword(currentPassword: "${PASSWORD}", newPassword: "2${PASSWORD}") }`,
    );
    expect(await attempt()).toMatchObject(TAKES_TWO);
    expect(await redeem(person, await recoveryCode(colleague, person), `3${PASSWORD}`)).toBeNull();
    expect(await attempt()).toBeNull();
  });

  test('the factor’s issuer gets no recovery code, until that factor is void', async () => {
    const person = await operator('AUDITOR');
    const attempt = () => security.api.refusal(ISSUE_CODE, { id: person.id });
    const confirm = await enrolling(person, await enrolmentCode(security, person));
    expect(await attempt()).toMatchObject(TAKES_TWO);
    expect(await confirm()).toBeNull();
    expect(await attempt()).toMatchObject(TAKES_TWO);
    await enrolmentCode(admin, person);
    expect(await attempt()).toBeNull();
  });

  test('a holder and their substitute count as one, in either order', async () => {
    const substitute = await substituteOf(colleague);
    for (const [first, second] of [
      [colleague, substitute],
      [substitute, colleague],
    ] as const) {
      const person = await operator('AUDITOR');
      await recoveryCode(first, person);
      expect(await second.api.refusal(ENROL, { id: person.id })).toMatchObject(TAKES_TWO);
    }
  });

  test('of two requests at once, one gets a code', async () => {
    const { id } = await operator('AUDITOR');
    const refusals = await Promise.all(
      [ISSUE_CODE, ENROL].map((call) => security.api.refusal(call, { id })),
    );
    expect(refusals.filter(Boolean)).toMatchObject([TAKES_TWO]);
  });

  test('activating an account, enrolling a factor on it and giving it a role opens nothing', async () => {
    const [both, person] = [
      await operator('REGISTRAR', 'PR-SP'),
      await testbed.person({ unit: 'PR-SP' }),
    ];
    await grantRole(system, { accountId: both.id, role: 'ADMIN' });
    expect(await redeem(person, await activationCode(both, person))).toBeNull();
    const { backupCodes } = await enrolOwnFactor(
      testbed,
      await testbed.signedIn(person, false),
      PASSWORD,
    );
    await both.api.send(`mutation { grantRole(accountId: "${person.id}", role: SECURITY) { id } }`);
    expect(await both.api.refusal(ENROL, { id: person.id })).toMatchObject(TAKES_TWO);
    const { signIn } = await testbed
      .anonymous()
      .send(SIGN_IN, { login: person.login, password: PASSWORD, code: backupCodes[0] });
    expect(signIn.roles).toEqual([]);
    await demote(both);
  });

  test('a questionnaire keeps the earlier issuer on record', async () => {
    const person = await testbed.person();
    await redeem(person, await recoveryCode(security, person));
    await (
      await testbed.signedIn(person, false)
    ).send(SAVE_ANSWERS, { password: PASSWORD, answers: ANSWERS });
    expect(await redeem(person, await recoveryCode(helpdesk, person), `2${PASSWORD}`)).toBeNull();
    expect(await security.api.refusal(ENROL, { id: person.id })).toMatchObject(TAKES_TWO);
  });

  test('the command line issues both', async () => {
    const person = await operator('AUDITOR');
    const context = { ...system, actor: COMMAND_LINE };
    const { code } = await issueEnrolmentCode(context, person.id, 'guarita admin');
    expect(
      await redeem(person, (await issueRecoveryCode(context, person.id, 'guarita admin')).code),
    ).toBeNull();
    expect(await (await enrolling(person, code))()).toBeNull();
  });
});

describe('a lost authenticator', () => {
  test('helpdesk resets it after an identity check, and the person is told', async () => {
    const person = await testbed.person();
    const { id, login, password } = person;
    const phone = await testbed.signedIn(person, false);
    await enrolOwnFactor(testbed, phone, password);
    const signIn = () => testbed.anonymous().refusal(SIGN_IN, { login, password });
    expect(await helpdesk.api.refusal(RESET_FACTOR, { id, how: ' ' })).toMatchObject({
      field: 'identityCheck',
    });
    expect(await signIn()).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect(await helpdesk.api.refusal(RESET_FACTOR, { id })).toBeNull();
    expect(await phone.send(VIEWER)).toEqual({ viewer: null });
    expect(await signIn()).toBeNull();
    expect(await helpdesk.api.refusal(RESET_FACTOR, { id })).toMatchObject({ code: 'CONFLICT' });
    await testbed.settled();
    expect(testbed.mailTo(person).filter(({ subject }) => /anulado/.test(subject))).toHaveLength(1);
  });

  test('not a privileged person’s, and not one’s own', async () => {
    for (const { api } of [helpdesk, security])
      expect(await api.refusal(RESET_FACTOR, { id: security.id })).toMatchObject({
        code: 'FORBIDDEN',
      });
  });
});

describe('the last admin who can administer', () => {
  const notice = (lastDay: string | null, { id }: TestPerson = admin) =>
    security.api.refusal(
      'mutation ($id: ID!, $lastDay: Date) { notifyDeparture(accountId: $id, lastDay: $lastDay, processNumber: "1.00.000.000001/2080-00") { id } }',
      { id, lastDay },
    );
  const warnings = (reader: TestPerson) =>
    testbed.mailTo(reader).filter(({ text }) => /guarita\s+admin\s+LOGIN/.test(text));
  const LAST = { code: 'CONFLICT', message: expect.stringMatching(/last admin/) };

  test('is not revoked, suspended or offboarded for an heir with no endorsed factor', async () => {
    const heir = await testbed.person();
    await enrolOwnFactor(testbed, await testbed.signedIn(heir, false), heir.password);
    await grantRole(system, { accountId: heir.id, role: 'ADMIN' });
    await expect(demote(admin)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await security.api.refusal(SUSPEND, { id: admin.id })).toMatchObject(LAST);
    expect(await notice(null)).toMatchObject(LAST);
    expect(await testbed.admin.binds(admin.dn, admin.password)).toBe(true);
  });

  test('is still blocked, and still leaves when a notice comes due, and security is told', async () => {
    await deskOf(security.api).block(admin);
    await testbed.settled();
    expect(await testbed.admin.binds(admin.dn, admin.password)).toBe(false);
    expect(warnings(security)).toHaveLength(1);

    const next = await operator('ADMIN');
    expect(await notice(inDays(testbed, 1), next)).toBeNull();
    testbed.clock.advance({ days: 3 });
    await endAccess(system, [next.id]);
    await testbed.settled();
    expect(await testbed.admin.binds(next.dn, next.password)).toBe(false);
    expect(warnings(security)).toHaveLength(2);
  });
});
