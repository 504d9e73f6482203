import { inDays } from './rosters.ts';
import type { Testbed, TestPerson } from './testbed.ts';

export const NAME = `mutation ($login: String!, $roleIds: [ID!], $firstDay: Date!, $lastDay: Date!) {
  nameSubstitute(login: $login, roleIds: $roleIds, firstDay: $firstDay, lastDay: $lastDay) { id state }
}`;
export const END = `mutation ($id: ID!) { endSubstitution(id: $id) { state endReason } }`;

/** The holder names a substitute: by default for all their roles, from today for a week. */
export async function standIn(
  testbed: Testbed,
  holder: TestPerson,
  { login }: TestPerson,
  terms = {},
) {
  const variables = { login, firstDay: inDays(testbed, 0), lastDay: inDays(testbed, 6), ...terms };
  return (await (await testbed.signedIn(holder)).send(NAME, variables)).nameSubstitute[0];
}
