import type { Updateable } from 'kysely';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { authorizeSelf, deny } from '../../platform/permissions/authorize.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { holdCatalogue } from '../catalogue/systems.ts';
import { requestCancelled, requestLapsed } from './events.ts';
import { isParty, readRequest, type RequestCase } from './requests.ts';
import type { AccessRequest, RequestState } from './tables.ts';

const STATES: Record<Exclude<RequestState, 'PENDING'>, Text> = {
  APPROVED: { pt: 'Este pedido já foi aprovado.', en: 'This request was approved already.' },
  REFUSED: { pt: 'Este pedido já foi recusado.', en: 'This request was refused already.' },
  LAPSED: { pt: 'Este pedido caducou.', en: 'This request has lapsed.' },
  CANCELLED: { pt: 'Este pedido foi cancelado.', en: 'This request was cancelled.' },
};

/**
 * Takes the locks and reads the request again, so that of two people deciding at once, the second
 * sees the first one's decision.
 */
export async function lockRequest(
  change: Change,
  { id, accountId }: AccessRequest,
): Promise<RequestCase> {
  await holdCatalogue(change);
  await lockAccount(change, accountId);
  return readRequest(change, id);
}

export function requirePending({ state, lapsesAt }: AccessRequest, now: Date): void {
  if (state !== 'PENDING') throw conflict(STATES[state]);
  if (lapsesAt <= now) throw conflict(STATES.LAPSED);
}

export function updateRequest(
  { db }: Change,
  { id }: AccessRequest,
  values: Updateable<Tables['accessRequests']>,
): Promise<AccessRequest> {
  return db
    .updateTable('accessRequests')
    .set(values)
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Ends a locked request that nobody decided. */
export function dropRequest(
  change: Change,
  { request, account, entitlement }: RequestCase,
  state: 'LAPSED' | 'CANCELLED',
): Promise<AccessRequest> {
  change.audit(
    state === 'LAPSED' ? requestLapsed : requestCancelled,
    account,
    { access: nameOf(entitlement) },
    request.id,
  );
  return updateRequest(change, request, { state, awaiting: [] });
}

export async function cancelRequest(context: Context, id: string): Promise<AccessRequest> {
  const { permit, self } = authorizeSelf(context);
  const { request, account } = await readRequest(context, id);
  if (!isParty(request, self)) {
    await deny(context, 'access:request', account, {
      pt: 'Só quem pediu, ou a própria pessoa, cancela um pedido.',
      en: 'Only whoever asked, or the person concerned, cancels a request.',
    });
  }
  return commit(permit, async (change) => {
    const locked = await lockRequest(change, request);
    requirePending(locked.request, change.now);
    return dropRequest(change, locked, 'CANCELLED');
  });
}
