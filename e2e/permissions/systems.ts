import type { AccessLevel } from '../../core/catalogue/tables.ts';
import { createConflict } from '../../core/duties/manage.ts';
import { requestAccess } from '../../core/requests/ask.ts';
import { saveSystem } from '../../core/catalogue/save.ts';
import { systemScene, type SystemScene } from '../support/catalogue.ts';
import type { Stage, StagePerson } from '../support/stage.ts';

/** Every caller with the role OWNER owns it, so the system is in their scope whatever the unit. */
async function ownedByAll(stage: Stage): Promise<SystemScene> {
  const scene = await systemScene(stage);
  const roles = stage.services.db.selectFrom('roleAssignments').select('accountId');
  const owners = await roles.where('role', '=', 'OWNER').execute();
  const ownerIds = owners.map(({ accountId }) => accountId);
  await saveSystem(stage.system, scene.system.id, { ...scene.input, ownerIds });
  return scene;
}

let owned: Promise<SystemScene> | undefined;
let other: Promise<SystemScene> | undefined;

export const ownedSystem = (stage: Stage) => (owned ??= ownedByAll(stage));

/** None of the callers owns it. */
export const otherSystem = (stage: Stage) => (other ??= systemScene(stage));

/** A pending request for someone new in the target's unit. */
export async function requestBeside(
  { account }: StagePerson,
  stage: Stage,
  { entitlements }: SystemScene,
  level: AccessLevel = 'READ',
) {
  const { id: accountId } = await stage.person({ unit: account.unitCode });
  const entitlementId = entitlements[level].id;
  return requestAccess(stage.system, { accountId, entitlementId, justification: 'Trabalho' });
}

/** The two systems' top levels, between which there is no conflict any more. */
export async function freePair(stage: Stage) {
  await stage.services.db.deleteFrom('dutyConflicts').execute();
  return {
    firstId: (await ownedSystem(stage)).entitlements.ADMINISTER.id,
    secondId: (await otherSystem(stage)).entitlements.ADMINISTER.id,
  };
}

export async function aConflict(stage: Stage) {
  return createConflict(stage.system, { ...(await freePair(stage)), reason: 'Segregação' });
}
