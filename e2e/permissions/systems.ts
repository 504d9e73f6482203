import { saveSystem } from '../../core/access/catalogue/save.ts';
import type { AccessLevel } from '../../core/access/catalogue/tables.ts';
import { requestAccess } from '../../core/access/requests/ask.ts';
import { createConflict } from '../../core/access/separation-of-duties/manage.ts';
import { systemScene, type SystemScene } from '../support/catalogue.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';

/** Every caller with the role OWNER owns it, so the system is in their scope whatever the unit. */
async function ownedByAll(testbed: Testbed): Promise<SystemScene> {
  const scene = await systemScene(testbed);
  const roles = testbed.services.db.selectFrom('roleAssignments').select('accountId');
  const owners = await roles.where('role', '=', 'OWNER').execute();
  const ownerIds = owners.map(({ accountId }) => accountId);
  await saveSystem(testbed.system, scene.system.id, { ...scene.input, ownerIds });
  return scene;
}

let owned: Promise<SystemScene> | undefined;
let other: Promise<SystemScene> | undefined;

export const ownedSystem = (testbed: Testbed) => (owned ??= ownedByAll(testbed));

/** None of the callers owns it. */
export const otherSystem = (testbed: Testbed) => (other ??= systemScene(testbed));

/** A pending request for someone new in the target's unit. */
export async function requestBeside(
  { account }: TestPerson,
  testbed: Testbed,
  { entitlements }: SystemScene,
  level: AccessLevel = 'READ',
) {
  const { id: accountId } = await testbed.person({ unit: account.unitCode });
  const entitlementId = entitlements[level].id;
  return requestAccess(testbed.system, { accountId, entitlementId, justification: 'Trabalho' });
}

/** The two systems' top levels, between which there is no conflict any more. */
export async function freePair(testbed: Testbed) {
  await testbed.services.db.deleteFrom('dutyConflicts').execute();
  return {
    firstId: (await ownedSystem(testbed)).entitlements.ADMINISTER.id,
    secondId: (await otherSystem(testbed)).entitlements.ADMINISTER.id,
  };
}

export async function aConflict(testbed: Testbed) {
  return createConflict(testbed.system, { ...(await freePair(testbed)), reason: 'Segregação' });
}
