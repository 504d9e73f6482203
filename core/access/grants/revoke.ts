import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { commit } from '../../platform/commit.ts';
import { optionalText, requiredText, type Maybe } from '../../platform/common/input.ts';
import { conflict, notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import { authorize, authorizeSelf } from '../../platform/permissions/authorize.ts';
import { can } from '../../platform/permissions/scope.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { grantsById } from './grants.ts';
import { endGrants, withRenewals } from './lifecycle.ts';
import type { Grant } from './tables.ts';
import { tellRevoked } from './tell-revoked.ts';

export function canEnd(
  { state, systemId }: Grant,
  { id, unitCode }: Account,
  actor: Actor,
): boolean {
  return (
    state !== 'ENDED' &&
    (id === actor.person?.id || can(actor, 'access:revoke', { unitCode, systemId }))
  );
}

/** The owner or security revokes a grant, or its holder gives it up. */
export async function endGrant(context: Context, id: string, why: Maybe<string>): Promise<Grant> {
  const own = authorizeSelf(context);
  const [found] = (await grantsById(context, [id])).values();
  if (!found) throw notFound({ pt: 'Este acesso não existe.', en: 'There is no such grant.' });
  const account = await requireAccount(context, found.accountId);
  const isOwn = account.id === own.self.id;
  const permit = isOwn
    ? own.permit
    : await authorize(context, 'access:revoke', { ...account, systemId: found.systemId });
  const note = isOwn ? optionalText('note', why) : requiredText('note', why);

  const grant = await commit(permit, async (change) => {
    await lockAccount(change, account.id);
    const current = [...(await grantsById(change, [id])).values()];
    const all = await endGrants(
      change,
      await withRenewals(change, current),
      isOwn ? 'GIVEN_UP' : 'REVOKED',
      note,
    );
    const ended = all.find((each) => each.id === found.id);
    if (!ended)
      throw conflict({ pt: 'Este acesso já terminou.', en: 'This grant has ended already.' });
    if (!isOwn) await tellRevoked(change, all);
    return ended;
  });
  await awaitDirectory(context, account.id);
  return grant;
}
