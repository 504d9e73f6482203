import { sql } from 'kysely';
import {
  accountsById,
  requireAccount,
  type Account,
  type HoldKind,
} from '../../identity/accounts/account.ts';
import { asId } from '../../platform/common/input.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { can, inScope } from '../../platform/permissions/scope.ts';
import { holdsById, type Hold } from './hold.ts';
import { IS_UNPROVEN } from './verdicts.ts';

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
  if (unverified) query = query.where(IS_UNPROVEN);
  return pageOf(db, query, request);
}

/** The holds that wait for a change which only the directory's administrator can make, oldest first. */
export async function listDirectoryLeftovers(
  context: Context,
  request: ListRequest,
): Promise<Page<Hold>> {
  const { db, actor } = await authorize(context, 'operations:manage');
  const query = db
    .selectFrom('holds')
    .selectAll()
    .where('releasedAt', 'is', null)
    .where(sql<boolean>`verdict @> '{"remains": [{"whoActs": "DIRECTORY_ADMIN"}]}'`)
    .orderBy('recordedAt')
    .orderBy('id');
  const { items, total } = await pageOf(db, query, request);
  const accounts = await accountsById(
    context,
    items.map(({ accountId }) => accountId),
  );
  return {
    total,
    items: items.map((hold) => visibleTo(actor, accounts.get(hold.accountId) as Account, hold)),
  };
}
