import { matching } from '../../identity/accounts/search.ts';
import { after } from '../../platform/common/clock.ts';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';
import type { Grant } from './tables.ts';

interface GrantFilter {
  mine: boolean;
  accountId: string;
  systemId: string;
  entitlementId: string;
  unitCode: string;
  open: boolean;
  awaitingReview: boolean;
  endsWithinDays: number;
  q: string;
}

export async function grantsById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, Grant>> {
  const query = db
    .selectFrom('grants')
    .selectAll()
    .where('id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

export async function grantsByRequest(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, Grant>> {
  const query = db.selectFrom('grants').selectAll().where('requestId', '=', anyOf(ids));
  return indexBy(await query.execute(), ({ requestId }) => requestId ?? '');
}

/** Each account's grants that are active or scheduled, oldest first. */
export async function openGrantsOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Grant[]>> {
  const grants = await db
    .selectFrom('grants')
    .selectAll()
    .where('accountId', '=', anyOf(accountIds))
    .where('state', '<>', 'ENDED')
    .orderBy('startsAt')
    .execute();
  return groupBy(grants, ({ accountId }) => accountId);
}

export function listGrants(
  context: Context,
  request: ListRequest<GrantFilter>,
): Promise<Page<Grant>> {
  const { self } = authorizeSelf(context);
  const { db, actor, clock } = context;
  const {
    mine,
    accountId,
    systemId,
    entitlementId,
    unitCode,
    open,
    awaitingReview,
    endsWithinDays,
    q,
  } = request.filter ?? {};
  const readable = inScope(actor, 'access:read', 'accounts.unitCode', 'systemId');
  let query = db
    .selectFrom('grants')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('grants')
    .where((eb) =>
      mine ? eb('accountId', '=', self.id) : eb('accountId', '=', self.id).or(readable),
    )
    .where(underUnit(unitCode, 'accounts.unitCode'))
    .where(matching(q))
    .orderBy(...ordering(request.sort, { name: 'search', endsAt: 'endsAt', startsAt: 'startsAt' }))
    .orderBy('grants.id');
  if (accountId) query = query.where('accountId', '=', asId(accountId));
  if (systemId) query = query.where('systemId', '=', asId(systemId));
  if (entitlementId) query = query.where('entitlementId', '=', asId(entitlementId));
  if (open != null) query = query.where('state', open ? '<>' : '=', 'ENDED');
  if (awaitingReview) query = query.where('state', '=', 'ACTIVE').where('endsAt', 'is', null);
  if (endsWithinDays != null) {
    const days = Math.min(Math.max(endsWithinDays, 0), 36_500);
    query = query.where('state', '=', 'ACTIVE').where('endsAt', '<=', after(clock.now(), { days }));
  }
  return pageOf(db, query, request);
}
