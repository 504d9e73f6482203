import { randomBytes } from 'node:crypto';
import { revertDrift } from '../../core/access/drift/resolve.ts';
import { openGrantsOf } from '../../core/access/grants/grants.ts';
import { issueRecoveryCode } from '../../core/credentials/recovery/issue.ts';
import { redeemRecoveryCode } from '../../core/credentials/recovery/redeem.ts';
import { reportCompromise } from '../../core/enforcement/holds/compromise.ts';
import { releaseSuspension, suspendAccount } from '../../core/enforcement/holds/suspension.ts';
import { notifyDeparture } from '../../core/workforce/departures/notify.ts';
import { reverseDeparture } from '../../core/workforce/departures/settle.ts';
import { END_GRANT } from '../support/catalogue.ts';
import type { Level } from './model.ts';
import type { Subject, World } from './world.ts';

type Step = (world: World, who: Subject, choice: { level: Level; hours: number }) => Promise<void>;

const ADOPT = `mutation ($ids: [ID!]!, $hours: Int) {
  adoptDrift(ids: $ids, note: "Urgência", hours: $hours) { id }
}`;
const newPassword = () => `Nova-de-ensaio-${randomBytes(6).toString('hex')}-7`;

/** Each does one thing to Guarita or the directory, and the same to the model. Most also undo it. */
export const STEPS = {
  async suspendOrRelease({ testbed, waking }, { id, model }) {
    if (model.departed) return;
    model.suspended = !model.suspended;
    if (model.suspended) await suspendAccount(testbed.system, id, 'Licença');
    else await waking(() => releaseSuspension(testbed.system, id, null));
  },

  async blockOrRecover({ testbed, waking }, who) {
    const { id, login, model } = who;
    if (model.departed) return;
    model.compromised = !model.compromised;
    model.knowsPassword = !model.compromised;
    if (model.compromised)
      return void (await reportCompromise(testbed.system, id, { reason: 'THEFT' }));
    const { code } = await issueRecoveryCode(testbed.system, id, 'Crachá');
    who.password = newPassword();
    await waking(() =>
      redeemRecoveryCode(testbed.system, { login, code, newPassword: who.password }),
    );
  },

  async departOrReverse({ testbed, waking }, who) {
    if (who.model.departed) {
      who.model.comeBack();
      return waking(() =>
        reverseDeparture(testbed.system, { id: who.departureId, note: 'Engano' }),
      );
    }
    who.model.depart();
    const notice = { accountId: who.id, processNumber: '1.00.000.007128/2014-52' };
    who.departureId = (await notifyDeparture(testbed.system, notice)).id;
  },

  async grant({ testbed, scene, waking }, who, { level, hours }) {
    if (!who.model.isOpen) return;
    await testbed.sync();
    const request = await scene.ask(who, level, { hours });
    who.model.grant(level, hours);
    await waking(() => scene.decide(request));
  },

  async revoke({ testbed, scene, waking }, { id, model }, { level }) {
    if (model.departed || !model.has(level)) return;
    const grants = (await openGrantsOf(testbed.services, [id])).get(id);
    const grant = grants?.find((each) => each.entitlementId === scene.entitlements[level].id);
    const owner = await testbed.signedIn(scene.owner);
    model.grant(level, 0);
    await waking(() => owner.send(END_GRANT, { id: grant?.id, note: 'Sem uso' }));
  },

  async revertDrift({ testbed, check, openFindings }, who) {
    await check();
    if (!who.model.hasDrift) return;
    await revertDrift(testbed.system, { ids: await openFindings(who) });
    who.model.owesWrite = true;
  },

  async adoptDrift({ testbed, scene, check, openFindings }, who, { hours }) {
    await check();
    if (!who.model.hasDrift || !who.model.isOpen) return;
    await (
      await testbed.signedIn(scene.owner)
    ).send(ADOPT, { ids: await openFindings(who), hours });
    who.model.grant('READ', who.model.inReadGroup ? hours : 0);
  },

  editGroup: ({ testbed: { admin }, scene, outside }, who, { level }) =>
    outside(async () => {
      const { dn } = scene.groups[level];
      const members = await admin.read(dn, 'member');
      const joins = !members.includes(who.dn);
      const others = members.filter((member) => member !== who.dn && member !== '');
      await admin.replace(dn, 'member', [...others, joins ? who.dn : '']);
      if (level === 'READ') who.model.inReadGroup = joins;
    }),

  /** Lifts Guarita's block, or else the other tool's own. */
  reopen: ({ testbed: { admin }, outside }, { dn, model }) =>
    outside(async () => {
      await admin.replace(dn, model.isHeld ? 'pwdEndTime' : 'pwdAccountLockedTime', []);
      model.disabledElsewhere &&= model.isHeld;
    }),

  disable: ({ testbed: { admin }, outside }, { dn, model }) =>
    outside(async () => {
      await admin.replace(dn, 'pwdAccountLockedTime', '000001010000Z');
      model.disabledElsewhere = true;
    }),

  resetPassword: ({ testbed: { admin }, outside }, who) =>
    outside(async () => {
      if (who.model.disabledElsewhere) return;
      await admin.setPassword(who.dn, (who.password = newPassword()));
      who.model.knowsPassword = !who.model.compromised && !who.model.departed;
    }),

  async moveClock({ testbed, people }, _, { hours }) {
    testbed.clock.advance({ hours });
    for (const { model } of people) model.pass(hours);
  },

  stopWorkers: ({ stop }) => stop(),
  restartWorkers: ({ restart }) => restart(),
} satisfies Record<string, Step>;
