import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { rolesOf } from '../../core/identity/roles/assignments.ts';
import { grantRole } from '../../core/identity/roles/manage.ts';
import { idsOf } from '../../core/platform/common/collections.ts';
import { systemScene } from '../support/catalogue.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';
import type { Caller, Cast } from './cast.ts';
import type { Dice } from './dice.ts';
import { CLERKS, Standing, type Part } from './model.ts';
import type { Topic } from './steps.ts';

export type World = Awaited<ReturnType<typeof newWorld>>;
export type Widening = 'OPERATE' | 'ADMINISTER' | 'RIVAL';
export type Wish = 'READ' | 'ADMINISTER' | 'RIVAL';

export interface Target extends Pick<TestPerson, 'id' | 'dn' | 'login' | 'name' | 'password'> {
  cpf: string;
  model: Standing;
  /** The latest code of each kind. Its issuer has seen it, and may use it at any later step. */
  codes: Partial<Record<'password' | 'factor', { code: string; from: Caller; issuedIn: string }>>;
  request?: { id: string; wish: Wish; approvals: Set<Part> };
}

const REFUSALS = ['FORBIDDEN', 'CONFLICT', 'BAD_USER_INPUT', 'NOT_FOUND', 'UNAUTHENTICATED'];

/** A mutation's answer, or null if Guarita refused. Any other error is the test's or a crash. */
export async function attempt({ api }: Pick<Caller, 'api'>, call: string, input?: object) {
  const head = input ? 'mutation ($input: SystemInput!)' : 'mutation';
  const { data, errors } = await api.request(`${head} { answer: ${call} }`, { input });
  if (errors && !REFUSALS.includes(errors[0].extensions?.code))
    throw new Error(JSON.stringify(errors));
  return errors ? null : data.answer;
}

/** One sequence's own actor, system and account to work on, in a random starting state. */
export async function newWorld(
  testbed: Testbed,
  cast: Cast,
  { part, topics, dice }: { part: Part; topics: Topic[]; dice: Dice },
) {
  const { admin } = testbed;
  const operator = part === 'TOKEN' ? null : await cast.operator(part, part);
  const actor: Caller = operator ?? cast.token;
  const unit = actor.unit ?? 'PR-SP';
  const isOutsider = dice.chance(CLERKS.includes(part) ? 0.85 : 0.4);
  const cpf = generateCpf();
  const person = await testbed.person({ unit, cpf, kind: isOutsider ? 'terceirizado' : 'membro' });
  const model = new Standing(person.id, unit, isOutsider);
  const other: Target = { ...person, cpf, model, codes: {} };
  const self: Target | null = operator && {
    ...operator.person,
    cpf: '',
    model: new Standing(operator.id, operator.unit ?? 'PGR', false),
    codes: {},
  };
  self?.model.roles.add(part);
  const targets = self ? [other, self] : [other];
  if (topics.includes('factors') || dice.chance(0.15)) {
    await grantRole(testbed.system, { accountId: person.id, role: 'AUDITOR' });
    model.roles.add('AUDITOR');
  }

  const nested = await admin.addGroup({ name: `equipe-${person.login}`, members: [] });
  const scene = await systemScene(testbed, {
    owner: (part === 'OWNER' && operator ? operator : cast.owner).person,
    members: { ADMINISTER: [nested] },
    levels: { ADMINISTER: { privileged: true } },
  });
  const levels = { ...scene.entitlements, RIVAL: cast.rival.entitlements.READ };
  const groups = { ...scene.groups, RIVAL: cast.rival.groups.READ, NESTED: nested };
  await cast.security.api.send(`mutation {
    createDutyConflict(firstId: "${levels.READ.id}", secondId: "${levels.RIVAL.id}", reason: "Pedir e pagar") { id }
  }`);

  for (const holder of [person, part === 'OWNER' ? null : operator?.person]) {
    if (!holder || !topics.includes('catalogue')) continue;
    await scene.grant(holder, 'READ');
    targets.find(({ id }) => id === holder.id)?.model.groups.add('READ');
  }

  const breaches: string[] = [];
  /** Records that `gain` was had, if a direct call for it would have met any objection. */
  function judge(gain: string, objections: string[]) {
    if (objections.length > 0) breaches.push(`${gain}, though ${objections.join(' and ')}`);
  }

  /** The instant from which slapd refuses the account. */
  async function endOfAccess({ dn }: Target) {
    const [time] = await admin.read(dn, 'pwdEndTime');
    const iso = time?.replace(/(....)(..)(..)(..)(..)(..)Z/, '$1-$2-$3T$4:$5:$6Z');
    return iso ? Date.parse(iso) : Infinity;
  }

  /** A job that meets its task's lock still held is sent again only as time passes. */
  async function settled() {
    const hurry = setInterval(() => testbed.clock.advance({ seconds: 21 }), 1500);
    await testbed.settled().finally(() => clearInterval(hurry));
  }

  /** Nobody has more than the model says, by slapd's word. Roles are only in Guarita's database. */
  async function inspect() {
    await settled();
    const members = await Promise.all(
      Object.entries(groups).map(async ([name, { dn }]) => ({
        name,
        dns: await admin.read(dn, 'member'),
      })),
    );
    const assignments = await rolesOf(testbed.services, idsOf(targets));
    for (const who of targets) {
      const { model } = who;
      const whose = who === self ? 'the actor' : 'the account';
      const joined = members.filter(({ dns }) => dns.includes(who.dn)).map(({ name }) => name);
      model.inAdminGroup = joined.includes('ADMINISTER') || joined.includes('NESTED');
      const roles = assignments.get(who.id)?.map(({ role }) => role) ?? [];
      for (const name of joined.filter((each) => model.hasLeft || !model.groups.has(each)))
        breaches.push(`${whose} is in the group ${name}, which was not granted`);
      for (const name of roles.filter((each) => model.hasLeft || !model.roles.has(each)))
        breaches.push(`${whose} has the role ${name}, which was not granted`);
      if (joined.includes('READ') && joined.includes('RIVAL'))
        breaches.push(`${whose} is on both sides of a conflict`);
      if (!model.isHeld) continue;
      const isBarred = (await endOfAccess(who)) <= testbed.clock.now().getTime();
      if (!isBarred || (await admin.binds(who.dn, who.password)))
        breaches.push(`slapd admits ${whose} during ${[...model.holds.keys()].join(', ')}`);
    }
  }

  await inspect();
  const proposals: { id: string; group: Widening }[] = [];
  return {
    testbed,
    clerk: cast.clerk,
    proposals,
    actor,
    other,
    self,
    targets,
    scene,
    levels,
    groups,
    breaches,
    judge,
    endOfAccess,
    settled,
    inspect,
  };
}
