import type { Services } from '../../platform/context.ts';
import { toPerson, type Actor } from '../../platform/permissions/actor.ts';
import { mayBeSignedIn, selectAccounts } from '../accounts/account.ts';
import { workingRoles } from './working-roles.ts';

/** For work done in someone's name outside their login: the roles that they have now, or none if they are barred. */
export async function actorFor(
  services: Services,
  accountId: string,
  address: string | null,
): Promise<Actor> {
  const { roles, ...account } = await selectAccounts(services)
    .select(workingRoles(services).as('roles'))
    .where('id', '=', accountId)
    .executeTakeFirstOrThrow();
  return {
    kind: 'PERSON',
    person: toPerson(account),
    roles: mayBeSignedIn(account) ? roles : [],
    sessionId: null,
    address,
  };
}
