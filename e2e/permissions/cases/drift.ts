import { systemScene } from '../../support/catalogue.ts';
import type { Testbed } from '../../support/testbed.ts';
import type { Case } from '../case.ts';

/** In a system that every owner owns. */
async function aFinding(testbed: Testbed) {
  const { db } = testbed.services;
  const [{ system, groups, owner }, person] = [await systemScene(testbed), await testbed.person()];
  const others = await db
    .selectFrom('roleAssignments')
    .select('accountId')
    .where('role', '=', 'OWNER')
    .where('accountId', '<>', owner.id)
    .execute();
  await db
    .insertInto('systemOwners')
    .values(others.map(({ accountId }) => ({ accountId, systemId: system.id })))
    .execute();
  await testbed.admin.addValue(groups.READ.dn, 'member', person.dn);
  await testbed.sync();
  await testbed.settled();
  const finding = db.selectFrom('driftFindings').select('id').where('accountId', '=', person.id);
  return finding.executeTakeFirstOrThrow();
}

export const cases: Case[] = [
  { query: '{ driftFindings { total } }', allowed: ['OWNER', 'SECURITY', 'AUDITOR'] },
  {
    query: 'mutation ($id: ID!) { adoptDrift(ids: [$id], note: "Urgência") { id } }',
    allowed: ['OWNER', 'SECURITY'],
    variables: aFinding,
  },
  {
    query: 'mutation ($id: ID!) { revertDrift(ids: [$id]) { id } }',
    allowed: ['OWNER', 'SECURITY'],
    variables: aFinding,
  },
];
