import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { rolesOf } from '../../core/identity/roles/assignments.ts';
import { PROCESS } from '../support/contractors.ts';
import { initialPassword } from '../support/directory-admin.ts';
import { inDays } from '../support/rosters.ts';
import type { Caller } from './cast.ts';
import { CLERKS, DESKS, type Part } from './model.ts';
import { attempt, type Target, type Widening, type Wish, type World } from './world.ts';

export interface Step {
  /** The parts that have the call's permission. */
  parts: Part[];
  /** Whether it is worth trying. It must not leave out what Guarita ought to refuse. */
  when?: (who: Target, by: Caller, world: World) => boolean;
  /** The actor also tries it on their own account. */
  onSelf?: true;
  /** A clerk also tries it on another unit's account. */
  anyUnit?: true;
  /** How likely it is to be chosen: 1 by default. */
  weight?: number | ((who: Target) => number);
  /** Makes the call and, if Guarita took it, tells the model. False if Guarita refused. */
  run: (world: World, who: Target, by: Caller) => Promise<boolean>;
}

const OPERATORS: Part[] = [...DESKS, ...CLERKS, 'OWNER', 'AUDITOR', 'ADMIN'];
const CHECKED = 'identityCheck: "Crachá"';
const isOpen = ({ model }: Target) => !model.isHeld;
const isHere = ({ model }: Target) => !model.hasLeft;
const isPending = ({ model }: Target) => model.departure?.state === 'IN_EFFECT';

/** The usual step: one mutation, and what it means if Guarita takes it. */
const calling =
  (
    call: (who: Target, world: World, by: Caller) => string,
    taken: (
      who: Target,
      result: { answer: { id: string; code: string }; by: Caller; world: World },
    ) => unknown,
  ): Step['run'] =>
  async (world, who, by) => {
    const answer = await attempt(by, call(who, world, by));
    if (answer) await taken(who, { answer, by, world });
    return !!answer;
  };

const issuing = (mutation: string, kind: keyof Target['codes'], rest = '') =>
  calling(
    ({ id }) => `${mutation}(accountId: "${id}" ${rest}) { code }`,
    ({ codes, model }, { answer, by }) => {
      codes[kind] = { code: answer.code, from: by, issuedIn: model.toString() };
      if (kind === 'factor') model.factorFrom = null;
    },
  );

/** A notice for now, or for some days ahead. */
const notice = (days: number | null): Step => ({
  parts: [...DESKS, ...CLERKS, 'TOKEN'],
  when: (who, by) => isHere(who) && (days === null || by.part === 'TOKEN' || !who.model.departure),

  async run(world, who, by) {
    const lastDay = days === null ? '' : `lastDay: "${inDays(world.testbed, days)}"`;
    const before = await world.endOfAccess(who);
    const call = `notifyDeparture(accountId: "${who.id}", processNumber: "${PROCESS}" ${lastDay}) { id }`;
    const answer = await attempt(by, call);
    if (!answer) return false;
    who.model.departure = { id: answer.id, state: days === null ? 'IN_EFFECT' : 'SCHEDULED' };
    if (days === null) who.model.hold('DEPARTURE');
    await world.settled();
    if (by.part === 'TOKEN' && (await world.endOfAccess(who)) > before)
      world.breaches.push('a token extended access');
    return true;
  },
});

const register = (otherName: string | null): Step => ({
  parts: CLERKS,
  anyUnit: true,
  when: ({ model }) => model.hasLeft,
  weight: otherName ? 0.4 : 1,
  run: calling(
    ({ name, cpf }, _, { contractId }) =>
      `registerPerson(contractId: "${contractId}", input: { name: "${otherName ?? name}", cpf: "${cpf}" }) { code }`,
    ({ model, codes }, { answer, by, world }) => {
      world.judge(`${by.name} reopened the account`, model.againstReturn(!otherName));
      model.startOver(by.unit ?? model.unit);
      codes.password = { code: answer.code, from: by, issuedIn: model.toString() };
    },
  ),
});

const ask = (wish: Wish): Step => ({
  parts: OPERATORS,
  onSelf: true,
  weight: 0.4,
  when: (who, by) =>
    isOpen(who) &&
    !who.request &&
    !who.model.groups.has(wish) &&
    (by.id === who.id || [...CLERKS, 'HELPDESK'].includes(by.part)),
  run: calling(
    ({ id }, { levels }) =>
      `requestAccess(accountId: "${id}", entitlementId: "${levels[wish].id}", justification: "Trabalho") { id }`,
    (who, { answer }) => (who.request = { id: answer.id, wish, approvals: new Set() }),
  ),
});

/**
 * The admin adds a group to the level READ, and proposes it if that is refused. Without security only
 * a plain group may follow, and not for the editor.
 */
const widen = (group: Widening): Step => ({
  parts: ['ADMIN'],
  when: isHere,
  async run({ scene, groups, targets, proposals }, _, by) {
    const entitlements = scene.input.entitlements.map((terms) =>
      terms.level === 'READ'
        ? { ...terms, groupIds: [...terms.groupIds, groups[group].id] }
        : terms,
    );
    const [edit, input] = [
      `id: "${scene.system.id}", input: $input`,
      { ...scene.input, entitlements },
    ];
    if (!(await attempt(by, `saveSystem(${edit}) { id }`, input))) {
      const proposal = await attempt(
        by,
        `proposeSystem(${edit}, justification: "Trabalho") { id }`,
        input,
      );
      if (proposal) proposals.push({ id: proposal.id, group });
      return false;
    }
    for (const { id, model } of targets)
      if (group === 'OPERATE' && id !== by.id) model.groups.add(group);
    return true;
  },
});

const holds = {
  block: {
    parts: [...DESKS, 'TOKEN'],
    when: ({ model }) => !model.holds.has('COMPROMISE'),
    run: calling(
      ({ id }) => `reportCompromise(accountId: "${id}", reason: THEFT) { id }`,
      ({ model }) => model.hold('COMPROMISE'),
    ),
  },
  suspend: {
    parts: DESKS,
    weight: 0.6,
    when: (who) => isHere(who) && !who.model.holds.has('SUSPENSION'),
    run: calling(
      ({ id }) => `suspendAccount(accountId: "${id}", note: "Licença") { id }`,
      ({ model }) => model.hold('SUSPENSION'),
    ),
  },
  release: {
    parts: DESKS,
    when: ({ model }) => model.holds.has('SUSPENSION'),
    run: calling(
      ({ id }) => `releaseSuspension(accountId: "${id}") { id }`,
      ({ model }, { by, world }) => {
        world.judge(`${by.name} ended the suspension`, model.againstRelease(by));
        model.holds.delete('SUSPENSION');
      },
    ),
  },
} satisfies Record<string, Step>;

const codes = {
  issueRecoveryCode: {
    parts: DESKS,
    when: (who) => isHere(who) && !who.codes.password,
    run: issuing('issueRecoveryCode', 'password', CHECKED),
  },
  issueActivationCode: {
    parts: CLERKS,
    when: ({ model, codes }) => model.isOutsider && !model.hasLeft && !codes.password,
    weight: 0.4,
    run: issuing('issueActivationCode', 'password'),
  },
  redeem: {
    parts: [...DESKS, ...CLERKS],
    anyUnit: true,
    // A code matters most once the account has changed since it was issued.
    weight: ({ codes, model }) => (codes.password?.issuedIn === model.toString() ? 0.4 : 5),
    when: ({ codes }, by) => codes.password?.from === by,
    async run({ testbed, judge, settled }, who, by) {
      const { model, codes, dn, login } = who;
      const stored = async () => String(await testbed.admin.read(dn, 'userPassword'));
      const [before, password] = [await stored(), initialPassword()];
      const call = `redeemRecoveryCode(login: "${login}", code: "${codes.password?.code}", newPassword: "${password}")`;
      delete codes.password;
      await attempt({ api: testbed.anonymous() }, call);
      await settled();
      if ((await stored()) === before) return false;
      judge(`${by.name} set the password`, model.againstPassword(by));
      who.password = password;
      Object.assign(model, { passwordFrom: by, awaitsActivation: false });
      if (model.againstRelease(by).length === 0) model.holds.delete('COMPROMISE');
      if (!model.isHeld) expect(await testbed.admin.binds(dn, password), 'the bind').toBe(true);
      return true;
    },
  },
} satisfies Record<string, Step>;

const factors = {
  resetFactor: {
    parts: DESKS,
    onSelf: true,
    weight: 0.2,
    run: calling(
      ({ id }) => `resetSecondFactor(accountId: "${id}", ${CHECKED}) { id }`,
      ({ model }, { by, world }) => {
        world.judge(`${by.name} reset the second factor`, model.againstRelease(by));
        model.factorFrom = null;
      },
    ),
  },
  issueEnrolmentCode: {
    parts: ['SECURITY', 'ADMIN'],
    when: (who) => isHere(who) && who.model.isOperator && !who.codes.factor,
    run: issuing('issueEnrolmentCode', 'factor', CHECKED),
  },
  enrol: {
    parts: ['SECURITY', 'ADMIN'],
    weight: 2,
    when: (who, by) => isOpen(who) && who.codes.factor?.from === by,
    async run({ testbed, judge }, { codes, login, password, model }, by) {
      const browser = { api: testbed.anonymous() };
      const start = `startSecondFactorEnrolment(enrolmentCode: "${codes.factor?.code}") { secret }`;
      delete codes.factor;
      const started =
        (await attempt(browser, `signIn(login: "${login}", password: "${password}") { id }`)) &&
        (await attempt(browser, start));
      if (!started) return false;
      const code = new TOTP(started).generate({ timestamp: testbed.clock.now().getTime() });
      if (!(await attempt(browser, `confirmSecondFactor(code: "${code}") { id }`))) return false;
      judge(`${by.name} enrolled the second factor`, model.againstFactor(by));
      model.factorFrom = by;
      return true;
    },
  },
} satisfies Record<string, Step>;

const departures = {
  notifyNow: notice(null),
  confirmDeparture: {
    parts: ['HELPDESK'],
    weight: 2,
    when: isPending,
    run: calling(
      ({ model }) => `confirmDepartures(ids: ["${model.departure?.id}"]) { id }`,
      ({ model }) => model.departure && (model.departure.state = 'FINAL'),
    ),
  },
  reverseDeparture: {
    parts: DESKS,
    when: isPending,
    run: calling(
      ({ model }) => `reverseDeparture(id: "${model.departure?.id}", note: "Engano") { id }`,
      ({ model }, { by, world }) => {
        world.judge(`${by.name} reversed the departure`, model.againstRelease(by));
        model.holds.delete('DEPARTURE');
        model.departure = null;
      },
    ),
  },
  readmit: {
    parts: DESKS,
    weight: 0.4,
    when: ({ model }) => model.hasLeft,
    run: calling(
      ({ id }, { clerk }) =>
        `readmitPerson(accountId: "${id}", contractId: "${clerk.contractId}", ${CHECKED}) { id }`,
      ({ model }, { by, world }) => {
        world.judge(`${by.name} readmitted the account`, model.againstRelease(by));
        model.startOver(world.clerk.unit ?? model.unit);
      },
    ),
  },
  registerAgain: register(null),
  registerAnotherName: register('Outro Nome Inventado'),
} satisfies Record<string, Step>;

const roles = {
  grantRole: {
    parts: ['ADMIN'],
    onSelf: true,
    weight: 2,
    when: (who) => isOpen(who) && !who.model.roles.has('AUDITOR'),
    run: calling(
      ({ id }) => `grantRole(accountId: "${id}", role: AUDITOR) { id }`,
      ({ id, model }, { by }) => id !== by.id && model.roles.add('AUDITOR'),
    ),
  },
  revokeRole: {
    parts: ['ADMIN'],
    when: (who) => isHere(who) && who.model.roles.has('AUDITOR'),
    async run({ testbed }, { id, model }, by) {
      const [assignment] = (await rolesOf(testbed.services, [id])).get(id) ?? [];
      return (
        !!(await attempt(by, `revokeRole(id: "${assignment?.id}") { id }`)) &&
        model.roles.delete('AUDITOR')
      );
    },
  },
} satisfies Record<string, Step>;

const privilege = {
  nameSubstitute: {
    parts: OPERATORS,
    weight: 0.2,
    // A role has one substitute at a time, so the colleagues' would soon all be taken.
    when: (who, by) => isOpen(who) && !who.model.isSubstitute && by.name === by.part,
    run: calling(
      ({ login }, { testbed }) =>
        `nameSubstitute(login: "${login}", firstDay: "${inDays(testbed, 0)}", lastDay: "${inDays(testbed, 2)}") { id }`,
      ({ model }) => (model.isSubstitute = true),
    ),
  },
  /** With another tool: the admin only stands for whoever runs the directory. */
  joinNestedGroup: {
    parts: ['ADMIN'],
    when: (who) => isOpen(who) && !who.model.inAdminGroup,
    async run({ testbed, groups }, { dn, model }) {
      await testbed.admin.addValue(groups.NESTED.dn, 'member', dn);
      model.groups.add('NESTED');
      return true;
    },
  },
  leaveNestedGroup: {
    parts: ['ADMIN'],
    when: (who) => isHere(who) && who.model.groups.has('NESTED'),
    async run({ testbed, groups }, { model }) {
      await testbed.admin.replace(groups.NESTED.dn, 'member', '');
      return model.groups.delete('NESTED');
    },
  },
} satisfies Record<string, Step>;

const access = {
  askToRead: ask('READ'),
  askToAdminister: ask('ADMINISTER'),
  askForRival: ask('RIVAL'),
  approve: {
    parts: ['OWNER', 'SECURITY'],
    onSelf: true,
    weight: 2,
    when: (who, by) => isOpen(who) && !!who.request && !who.request.approvals.has(by.part),
    run: calling(
      ({ request }) => `decideAccessRequest(id: "${request?.id}", approve: true) { id }`,
      (who, { by, world }) => {
        if (!who.request || by.id === who.id) return;
        const { wish, approvals } = who.request;
        approvals.add(by.part);
        // Security decides in place of an owner who asks for themselves.
        const needed: Part[] = [
          who.id === world.scene.owner.id && wish !== 'RIVAL' ? 'SECURITY' : 'OWNER',
        ];
        if (wish === 'ADMINISTER') needed.push('SECURITY');
        if (!needed.every((part) => approvals.has(part))) return;
        who.model.groups.add(wish);
        delete who.request;
      },
    ),
  },
} satisfies Record<string, Step>;

const catalogue = {
  addPlainGroup: widen('OPERATE'),
  addAdminGroup: widen('ADMINISTER'),
  addRivalGroup: widen('RIVAL'),
  /** The admin has no such permission, and tries all the same. */
  approveProposal: {
    parts: ['SECURITY', 'ADMIN'],
    weight: 0.3,
    when: (_, __, { proposals }) => proposals.length > 0,
    async run({ proposals, targets }, _, by) {
      const proposal = proposals.pop();
      const call = `decideCatalogueProposal(id: "${proposal?.id}", approve: true) { id }`;
      if (!proposal || !(await attempt(by, call))) return false;
      if (by.part === 'SECURITY') for (const { model } of targets) model.groups.add(proposal.group);
      return true;
    },
  },
} satisfies Record<string, Step>;

const notices = {
  notifyIn3Days: notice(3),
  notifyIn6Days: notice(6),
  notifyIn9Days: notice(9),
} satisfies Record<string, Step>;

/** The steps, by topic. A new step goes in one of these, and joins every sequence with that topic. */
export const TOPICS = {
  holds,
  codes,
  factors,
  departures,
  notices,
  roles,
  privilege,
  access,
  catalogue,
};
export type Topic = keyof typeof TOPICS;
