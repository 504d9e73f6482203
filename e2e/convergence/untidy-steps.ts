import { randomBytes } from 'node:crypto';
import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { openGrantsOf } from '../../core/access/grants/grants.ts';
import { issueRecoveryCode } from '../../core/credentials/recovery/issue.ts';
import { redeemRecoveryCode } from '../../core/credentials/recovery/redeem.ts';
import { reportCompromise } from '../../core/enforcement/holds/compromise.ts';
import { releaseSuspension, suspendAccount } from '../../core/enforcement/holds/suspension.ts';
import { requireAccount } from '../../core/identity/accounts/account.ts';
import { Refusal } from '../../core/platform/common/refusal.ts';
import { notifyDeparture } from '../../core/workforce/departures/notify.ts';
import { reverseDeparture } from '../../core/workforce/departures/settle.ts';
import { hashPassword } from '../../server/sandbox/ldif.ts';
import { ASK, END_GRANT } from '../support/catalogue.ts';
import { catchUp } from '../support/catch-up.ts';
import { PROCESS } from '../support/contractors.ts';
import { initialPassword } from '../support/directory-admin.ts';
import {
  parentOf,
  rdnOf,
  type GroupName,
  type HoldKind,
  type Someone,
  type TrackedGroup,
} from './ledger.ts';
import type { UntidyWorld } from './untidy-world.ts';

export interface Choice {
  group: GroupName;
  /** Picks between the two forms of a step. */
  either: boolean;
}

type Step = (world: UntidyWorld, who: Someone, choice: Choice) => Promise<unknown>;

const COPIED = 'objectClass uid cn sn mail ou employeeType brPersonCPF userPassword'.split(' ');
const tag = () => randomBytes(4).toString('hex');
const levelOf = (group: GroupName) => (group === 'OPERATE' ? group : 'READ');
const isInBase = ({ testbed }: UntidyWorld, { deleted, entry }: Someone) =>
  !deleted && entry.dn.endsWith(testbed.ldap.settings.peopleDn);

/** Where things are moved to: under their base, or out of it. */
export const annexOf = (base: string) => `ou=anexo,${base}`;

function destination(dn: string, base: string, staysInside: boolean) {
  const away = annexOf(staysInside ? base : parentOf(base));
  return `${rdnOf(dn)},${parentOf(dn) === base ? away : base}`;
}

/** Guarita may refuse only while the directory gives it a cause. Returns whether it accepted. */
async function accepted(hasCause: boolean, operation: Promise<unknown>) {
  try {
    await operation;
    return true;
  } catch (error) {
    if (hasCause && error instanceof Refusal) return false;
    throw error;
  }
}

/** Nobody can know of a name that came and went between two reads, so Guarita reads in between. */
async function changeEntry(world: UntidyWorld, who: Someone, change: () => Promise<unknown>) {
  if (who.isUnseen) await world.check();
  await catchUp(world.testbed);
  await change();
  who.names.add(who.entry.dn).add(who.entry.login);
  who.isUnseen = true;
}

async function deleteEntry({ testbed: { admin } }: UntidyWorld, who: Someone) {
  if (who.deleted) return;
  const attributes: Record<string, string[]> = {};
  for (const name of COPIED) attributes[name] = await admin.read(who.entry.dn, name);
  await admin.remove(who.entry.dn);
  who.deleted = attributes;
}

async function deleteGroup({ testbed }: UntidyWorld, group: TrackedGroup) {
  await catchUp(testbed);
  if (group.deleted) return;
  group.deleted = await testbed.admin.read(group.dn, group.attribute);
  await testbed.admin.remove(group.dn);
}

async function moveGroup({ testbed }: UntidyWorld, group: TrackedGroup, dn: string) {
  if (group.deleted) return;
  await catchUp(testbed);
  await testbed.admin.move(group.dn, dn);
  group.dn = dn;
}

/** Places the hold, or lifts it if it stands. */
function toggle(kind: HoldKind, place: Step, lift: Step): Step {
  return async (world, who, choice) => {
    if (kind !== 'DEPARTURE' && who.holds.has('DEPARTURE')) return;
    const stands = who.holds.has(kind);
    const hasCause = who.isUnseen || !isInBase(world, who);
    if (!(await accepted(hasCause, (stands ? lift : place)(world, who, choice)))) return;
    if (stands) who.holds.delete(kind);
    else who.holds.add(kind);
  };
}

/** What people ask of Guarita. */
export const OPERATIONS = {
  suspendOrRelease: toggle(
    'SUSPENSION',
    ({ testbed }, { id }) => suspendAccount(testbed.system, id, 'Licença'),
    ({ testbed }, { id }) => releaseSuspension(testbed.system, id, null),
  ),

  blockOrRecover: toggle(
    'COMPROMISE',
    ({ testbed }, { id }) => reportCompromise(testbed.system, id, { reason: 'THEFT' }),
    async ({ testbed, entryOf }, who) => {
      const { code } = await issueRecoveryCode(testbed.system, who.id, 'Crachá');
      const [{ login }, password] = [who.entry, initialPassword()];
      await redeemRecoveryCode(testbed.system, { login, code, newPassword: password });
      who.entry = await entryOf({ ...who.entry, password });
    },
  ),

  departOrReverse: toggle(
    'DEPARTURE',
    async ({ testbed }, who) => {
      const notice = { accountId: who.id, processNumber: PROCESS };
      who.departureId = (await notifyDeparture(testbed.system, notice)).id;
    },
    ({ testbed }, who) => reverseDeparture(testbed.system, { id: who.departureId, note: 'Engano' }),
  ),

  async grantOrRevoke(world, who, { group }) {
    const { testbed, scene, ledger } = world;
    const level = levelOf(group);
    const entitlementId = scene.entitlements[level].id;
    await catchUp(testbed);
    const grants = (await openGrantsOf(testbed.services, [who.id])).get(who.id);
    const grant = grants?.find((each) => each.entitlementId === entitlementId);
    const owner = await testbed.signedIn(scene.owner);
    if (grant) return owner.send(END_GRANT, { id: grant.id, note: 'Sem uso' });
    if (who.holds.size > 0 || !isInBase(world, who)) return;
    if (who.isUnseen) await world.check();
    const { dn, deleted } = ledger.groups[level];
    const asker = await testbed.signedIn({
      account: await requireAccount(testbed.services, who.id),
    });
    const isOutOfReach = !!deleted || !dn.endsWith(testbed.ldap.settings.groupsDn);
    const wish = { accountId: who.id, entitlementId };
    const granting = asker.send(ASK, wish).then(({ requestAccess }) => scene.decide(requestAccess));
    await (isOutOfReach ? granting.catch(() => {}) : granting);
  },
} satisfies Record<string, Step>;

/** What other tools do to the directory. */
export const DISTURBANCES = {
  async deleteEntry(world, who) {
    if (isInBase(world, who) && !who.twin)
      await changeEntry(world, who, () => deleteEntry(world, who));
  },

  /** Open and with a known password, as from a backup. Someone with a CPF may get a new login. */
  async recreateEntry(world, who, { either }) {
    const { admin, ldap } = world.testbed;
    const isTaken = !who.names.has(who.entry.login);
    if (who.twin || !(who.deleted || isInBase(world, who))) return;
    await changeEntry(world, who, async () => {
      await deleteEntry(world, who);
      const fresh = `outro.${tag()}`;
      const { dn, login } =
        who.cpf && (either || isTaken)
          ? { dn: `uid=${fresh},${ldap.settings.peopleDn}`, login: fresh }
          : who.entry;
      const password = initialPassword();
      const hash = hashPassword(password);
      await admin.add(dn, { ...who.deleted, uid: login, userPassword: hash });
      Object.assign(who, { entry: { dn, login, password, hash }, deleted: null });
    });
  },

  async renameEntry(world, who) {
    if (!isInBase(world, who)) return;
    await changeEntry(world, who, async () => {
      const login = `novo.${tag()}`;
      const dn = `uid=${login},${parentOf(who.entry.dn)}`;
      await world.testbed.admin.move(who.entry.dn, dn);
      Object.assign(who.entry, { dn, login });
    });
  },

  async moveEntry(world, who, { either }) {
    if (who.deleted) return;
    const { admin, ldap } = world.testbed;
    await changeEntry(world, who, async () => {
      const dn = destination(who.entry.dn, ldap.settings.peopleDn, either);
      await admin.move(who.entry.dn, dn);
      who.entry.dn = dn;
    });
  },

  /** Someone else gets a login that this person gave up. */
  async reuseName({ testbed, ledger, entryOf }, who) {
    const isFree = (login: string) => login !== who.entry.login || (who.deleted && who.cpf);
    const login = [...who.names].find((name) => !name.includes('=') && isFree(name));
    if (!login) return;
    await catchUp(testbed);
    const stranger = await testbed.admin.addPerson({ login, cpf: generateCpf() });
    ledger.strangers.push(await entryOf(stranger));
    who.names.delete(login);
    who.names.delete(stranger.dn);
  },

  async addTwin(world, who) {
    const { cpf, name, twin } = who;
    if (!cpf || twin || !isInBase(world, who)) return;
    await changeEntry(world, who, async () => {
      who.twin = await world.entryOf(await world.testbed.admin.addPerson({ cpf, name }));
    });
  },

  async reopenEntry({ testbed }, { entry, deleted }) {
    await catchUp(testbed);
    if (!deleted) await testbed.admin.replace(entry.dn, 'pwdEndTime', []);
  },

  async editGroup({ testbed, ledger }, { entry }, { group }) {
    const { dn, attribute, deleted } = ledger.groups[group];
    if (deleted) return;
    await catchUp(testbed);
    const value = attribute === 'member' ? entry.dn : entry.login;
    const members = await testbed.admin.read(dn, attribute);
    const others = members.filter((each) => each !== value && each !== '');
    const nobody = attribute === 'member' ? [''] : [];
    await testbed.admin.replace(
      dn,
      attribute,
      others.concat(members.includes(value) ? nobody : value),
    );
  },

  deleteGroup: (world, _, { group }) => deleteGroup(world, world.ledger.groups[group]),

  /** At the same DN, with the members that it had or with none. */
  async recreateGroup(world, _, { group: name, either }) {
    const group = world.ledger.groups[name];
    await deleteGroup(world, group);
    const members = (either && group.deleted) || [];
    await world.testbed.admin.add(
      group.dn,
      group.attribute === 'member'
        ? { objectClass: 'groupOfNames', member: members.length > 0 ? members : [''] }
        : { objectClass: 'posixGroup', gidNumber: '900', memberUid: members },
    );
    group.deleted = null;
  },

  renameGroup(world, _, { group: name }) {
    const group = world.ledger.groups[name];
    return moveGroup(world, group, `cn=grupo-${tag()},${parentOf(group.dn)}`);
  },

  moveGroup(world, _, { group: name, either }) {
    const group = world.ledger.groups[name];
    return moveGroup(
      world,
      group,
      destination(group.dn, world.testbed.ldap.settings.groupsDn, either),
    );
  },

  check: (world) => world.check(),
} satisfies Record<string, Step>;
