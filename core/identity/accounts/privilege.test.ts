import { afterAll, expect, test } from 'vitest';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { clerkOf, PROCESS } from '../../../e2e/support/contractors.ts';
import {
  BLOCK,
  deskOf,
  ISSUE_CODE,
  REDEEM,
  RELEASE,
  SUSPEND,
} from '../../../e2e/support/operations.ts';
import { standIn } from '../../../e2e/support/substitutions.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { recordLapsedSubstitutions } from '../substitutions/end.ts';
import { requireAccount } from './account.ts';

const OUTSIDE = 'cn=raiz,dc=guarita,dc=example';
const testbed = await startTestbed({ env: { GUARITA_LDAP_PRIVILEGED_GROUPS: OUTSIDE } });
afterAll(() => testbed.close());
const { admin, services } = testbed;
const helpdesk = await testbed.operator('HELPDESK');
const security = await testbed.operator('SECURITY');
const desk = deskOf(helpdesk.api);
const scene = await systemScene(testbed);
const answerTo = async (document: string, { id }: { id: string }) =>
  (await helpdesk.api.refusal(document, { id }))?.code ?? 'DONE';
const isPrivileged = async ({ id }: { id: string }) =>
  (await requireAccount(services, id)).privileged;

test('a nested group makes its members privileged, before any sync, and for as long as they are in it', async () => {
  const person = await testbed.person();
  const inner = await admin.addGroup({ name: 'interno', members: [person.dn] });
  const middle = await admin.addGroup({ name: 'meio', members: [inner.dn] });
  await admin.addValue(inner.dn, 'member', middle.dn);
  await admin.replace(scene.groups.ADMINISTER.dn, 'member', middle.dn);
  expect(await answerTo(ISSUE_CODE, person)).toBe('FORBIDDEN');
  expect(await security.api.refusal(ISSUE_CODE, { id: person.id })).toBeNull();

  const colleague = await testbed.person();
  await admin.replace(inner.dn, 'member', colleague.dn);
  await testbed.sync();
  expect(await isPrivileged(colleague)).toBe(true);
  expect(await answerTo(ISSUE_CODE, person)).toBe('DONE');
});

test('the setting names a privileged group anywhere in the tree, and a hold keeps the mark', async () => {
  const person = await testbed.person();
  await admin.add(OUTSIDE, { objectClass: 'groupOfNames', cn: 'raiz', member: person.dn });
  await desk.block(person);
  await testbed.settled();
  await admin.replace(OUTSIDE, 'member', '');
  expect(await answerTo(ISSUE_CODE, person)).toBe('FORBIDDEN');

  const code = await deskOf(security.api).issueCode(person);
  await testbed
    .anonymous()
    .send(REDEEM, { login: person.login, code, newPassword: 'Varanda-Quieta-Sob-Chuva-71' });
  expect(await answerTo(ISSUE_CODE, person)).toBe('DONE');
});

test.for([
  ['blocks', BLOCK, ISSUE_CODE],
  ['suspends', SUSPEND, RELEASE],
] as const)('a substitute whom helpdesk %s stays privileged', async ([, bar, reopen]) => {
  const substitute = await testbed.person();
  await standIn(testbed, await testbed.operator('AUDITOR'), substitute);
  await helpdesk.api.send(bar, { id: substitute.id });
  await recordLapsedSubstitutions(testbed.system);
  expect(await answerTo(reopen, substitute)).toBe('FORBIDDEN');
});

test('an operator who is offboarded stays privileged, so helpdesk cannot end their suspension', async () => {
  const operator = await testbed.operator('AUDITOR');
  await deskOf(security.api).suspend(operator);
  await clerkOf(testbed, helpdesk)('notifyDeparture', {
    accountId: operator.id,
    processNumber: PROCESS,
  });
  await testbed.settled();
  expect(await answerTo(RELEASE, operator)).toBe('FORBIDDEN');
});
