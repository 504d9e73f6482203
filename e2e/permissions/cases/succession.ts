import type { Testbed, TestPerson } from '../../support/testbed.ts';
import type { Case } from '../case.ts';

/** In the target's unit, someone else has the DN of a deleted entry. */
async function aFinding({ account }: TestPerson, testbed: Testbed) {
  const former = await testbed.person({ unit: account.unitCode });
  await testbed.admin.remove(former.dn);
  await testbed.person({ login: former.login, unit: account.unitCode });
  return testbed.services.db
    .selectFrom('successions')
    .select('id')
    .where('formerId', '=', former.id)
    .executeTakeFirstOrThrow();
}

export const cases: Case[] = [
  { query: '{ successions { total } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  {
    query:
      'mutation ($id: ID!) { decideSuccession(id: $id, samePerson: false, note: "Homônimo") { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: aFinding,
  },
];
