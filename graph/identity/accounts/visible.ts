import { accountsById, type Account } from '../../../core/identity/accounts/account.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { loadOne, type GraphContext } from '../../platform/context.ts';

type About = { accountId: string };

/** A field of type `Person`, for a record about an account. */
export function personOf(
  { accountId }: About,
  _: unknown,
  context: GraphContext,
): Promise<Account> {
  return loadOne(context, accountsById, accountId);
}

/** A field of type `Account`, for a record whose reader may have no right to the account itself. */
export async function accountIfVisible(
  record: About,
  _: unknown,
  context: GraphContext,
): Promise<Account | null> {
  const account = await personOf(record, _, context);
  const { actor } = context;
  return account.id === actor.person?.id || can(actor, 'account:read', account) ? account : null;
}
