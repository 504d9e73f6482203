import { accountsById, type Account } from '../../../core/identity/accounts/account.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { loadOne, type GraphContext } from '../../platform/context.ts';

type About = { accountId: string };

/** Resolves a `Person` field from the record's `accountId`. */
export function personOf(
  { accountId }: About,
  _: unknown,
  context: GraphContext,
): Promise<Account> {
  return loadOne(context, accountsById, accountId);
}

/** Resolves an `Account` field from `accountId`, or gives null if the caller may not read it. */
export async function accountIfVisible(
  record: About,
  _: unknown,
  context: GraphContext,
): Promise<Account | null> {
  const account = await personOf(record, _, context);
  const { actor } = context;
  return account.id === actor.person?.id || can(actor, 'account:read', account) ? account : null;
}
