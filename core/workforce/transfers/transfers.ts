import { sql, type Generated, type Selectable } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { selfIds, type Actor } from '../../platform/permissions/actor.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { can, capacities, inScope } from '../../platform/permissions/scope.ts';
import { transferAccepted, transferDeclined } from './events.ts';

type TransferState = 'PENDING' | 'ACCEPTED' | 'DECLINED';

declare module '../../platform/database/database.ts' {
  interface Tables {
    transfers: {
      id: Generated<string>;
      accountId: string;
      fromUnitCode: string;
      toUnitCode: string;
      state: TransferState;
      note: string | null;
      requestedBy: string | null;
      requestedAt: Date;
      decidedBy: string | null;
      decidedAt: Date | null;
      decisionNote: string | null;
    };
  }
}

export type Transfer = Selectable<Tables['transfers']>;

export function canAccept(
  { state, toUnitCode, accountId }: Transfer,
  actor: Actor,
  hasFallen: boolean,
): boolean {
  const [capacity] = capacities(actor, hasFallen ? 'unattended:decide' : 'contract:manage', {
    unitCode: toUnitCode,
  });
  return state === 'PENDING' && !!capacity && !selfIds(capacity).includes(accountId);
}

export function canDecline({ state, fromUnitCode, toUnitCode }: Transfer, actor: Actor): boolean {
  return (
    state === 'PENDING' &&
    [fromUnitCode, toUnitCode].some((unitCode) => can(actor, 'contract:manage', { unitCode }))
  );
}

export async function pendingTransfers(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Transfer>> {
  const query = db.selectFrom('transfers').selectAll().where('state', '=', 'PENDING');
  return indexBy(
    await query.where('accountId', '=', anyOf(accountIds)).execute(),
    ({ accountId }) => accountId,
  );
}

export async function listTransfers(
  context: Context,
  request: ListRequest<{ state: TransferState; incoming: boolean }>,
): Promise<Page<Transfer>> {
  const { db, actor } = await authorize(context, 'contract:read');
  const { state, incoming } = request.filter ?? {};
  const to = inScope(actor, 'contract:read', 'toUnitCode');
  const from = inScope(actor, 'contract:read', 'fromUnitCode');
  let query = db
    .selectFrom('transfers')
    .selectAll()
    .where(incoming ? to : sql<boolean>`(${to} or ${from})`)
    .orderBy('requestedAt', 'desc')
    .orderBy('id');
  if (state) query = query.where('state', '=', state);
  return pageOf(db, query, request);
}

/** Of two people deciding at once, the second is refused. */
export async function closeTransfer(
  change: Change,
  { id }: Transfer,
  account: Account,
  { state, note }: { state: 'ACCEPTED' | 'DECLINED'; note: string | null },
): Promise<Transfer> {
  const transfer = await change.db
    .updateTable('transfers')
    .set({
      state,
      decisionNote: note,
      decidedAt: change.now,
      decidedBy: change.actor.person?.id ?? null,
    })
    .where('id', '=', id)
    .where('state', '=', 'PENDING')
    .returningAll()
    .executeTakeFirst();
  if (!transfer) {
    throw conflict({
      pt: 'Esta transferência já foi decidida.',
      en: 'This transfer was decided already.',
    });
  }
  const move = { from: transfer.fromUnitCode, to: transfer.toUnitCode, note };
  change.audit(state === 'ACCEPTED' ? transferAccepted : transferDeclined, account, move, id);
  return transfer;
}
