import { requireAccount, type Account, type HoldKind } from '../../identity/accounts/account.ts';
import { asId } from '../../platform/common/input.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { can, inScope } from '../../platform/permissions/scope.ts';
import { holdsById, type Hold } from './hold.ts';

interface HoldFilter {
  ids: string[];
  accountId: string;
  kind: HoldKind;
  active: boolean;
  unverified: boolean;
}

/** Anyone who can read an account sees that it is held. The details need `hold:read`. */
export function visibleTo(actor: Actor, account: Account, hold: Hold): Hold {
  return can(actor, 'hold:read', account) ? hold : { ...hold, reason: null, note: null };
}

export async function getHold(context: Context, id: string): Promise<Hold | null> {
  await authorize(context, 'hold:read');
  const [hold] = (await holdsById(context, [id])).values();
  if (!hold) return null;
  await authorize(context, 'hold:read', await requireAccount(context, hold.accountId));
  return hold;
}

export async function listHolds(
  context: Context,
  request: ListRequest<HoldFilter>,
): Promise<Page<Hold>> {
  const { db, actor } = await authorize(context, 'hold:read');
  const { ids, accountId, kind, active, unverified } = request.filter ?? {};
  let query = db
    .selectFrom('holds')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('holds')
    .where(inScope(actor, 'hold:read', 'unitCode'))
    .orderBy('recordedAt', 'desc')
    .orderBy('holds.id', 'desc');
  if (ids) query = query.where('holds.id', '=', anyOf(ids.map(asId)));
  if (accountId) query = query.where('accountId', '=', asId(accountId));
  if (kind) query = query.where('holds.kind', '=', kind);
  if (active != null) query = query.where('releasedAt', active ? 'is' : 'is not', null);
  if (unverified) query = query.where('releasedAt', 'is', null).where('state', '<>', 'VERIFIED');
  return pageOf(db, query, request);
}
