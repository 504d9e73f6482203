import { inDays } from './rosters.ts';
import type { Stage, StagePerson } from './stage.ts';

export const NAME = `mutation ($login: String!, $roleIds: [ID!], $firstDay: Date!, $lastDay: Date!) {
  nameSubstitute(login: $login, roleIds: $roleIds, firstDay: $firstDay, lastDay: $lastDay) { id state }
}`;
export const END = `mutation ($id: ID!) { endSubstitution(id: $id) { state endReason } }`;

/** The holder names a substitute: by default for all their roles, from today for a week. */
export async function standIn(
  stage: Stage,
  holder: StagePerson,
  { login }: StagePerson,
  terms = {},
) {
  const variables = { login, firstDay: inDays(stage, 0), lastDay: inDays(stage, 6), ...terms };
  return (await (await stage.signedIn(holder)).send(NAME, variables)).nameSubstitute[0];
}
