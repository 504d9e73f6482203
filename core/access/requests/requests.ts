import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { matching } from '../../identity/accounts/search.ts';
import { unattended } from '../../identity/unattended/work.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { notFound } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import type { Person } from '../../platform/permissions/actor.ts';
import { authorize, authorizeSelf } from '../../platform/permissions/authorize.ts';
import { can, inScope } from '../../platform/permissions/scope.ts';
import { entitlementsById } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import type { AccessRequest, RequestState } from './tables.ts';
import { waitingRequests } from './waiting.ts';

export interface RequestCase {
  request: AccessRequest;
  account: Account;
  entitlement: Entitlement;
}

interface RequestFilter {
  mine: boolean;
  awaitingMe: boolean;
  accountId: string;
  systemId: string;
  state: RequestState;
  q: string;
}

/** The requester and the person concerned. */
export function isParty(
  { accountId, requestedBy }: AccessRequest,
  person: Person | null | undefined,
): boolean {
  return !!person && (person.id === accountId || person.id === requestedBy);
}

export async function readRequest(services: Services, id: string): Promise<RequestCase> {
  const query = services.db.selectFrom('accessRequests').selectAll().where('id', '=', asId(id));
  const request = await query.executeTakeFirst();
  if (!request) throw notFound({ pt: 'Este pedido não existe.', en: 'There is no such request.' });
  const [entitlement] = (await entitlementsById(services, [request.entitlementId])).values();
  return {
    request,
    account: await requireAccount(services, request.accountId),
    entitlement: entitlement as Entitlement,
  };
}

export async function pendingRequestsOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, AccessRequest[]>> {
  const query = db.selectFrom('accessRequests').selectAll().where('state', '=', 'PENDING');
  return groupBy(
    await query.where('accountId', '=', anyOf(accountIds)).execute(),
    ({ accountId }) => accountId,
  );
}

export async function getRequest(context: Context, id: string): Promise<AccessRequest> {
  const { self } = authorizeSelf(context);
  const { request, account } = await readRequest(context, id);
  if (!isParty(request, self))
    await authorize(context, 'access:read', { ...account, systemId: request.systemId });
  return request;
}

/** `capacityToDecide` as a SQL condition: the pending requests that the actor may decide. */
function awaits(context: Context, selfId: string): RawBuilder<SqlBool> {
  const { actor } = context;
  const hasFallen = sql`access_requests.id::text in (
    select id from ${unattended(context, [waitingRequests])} fallen where falls_to = 'SECURITY')`;
  const capacities = actor.roles.map((role) => {
    const only = { ...actor, roles: [role] };
    const involved = [selfId, role.onBehalfOf?.id ?? selfId];
    return sql`(
      ('OWNER' = any(awaiting) and ${inScope(only, 'access:decide', 'accounts.unitCode', 'systemId')}
        or 'SECURITY' = any(awaiting) and ${inScope(only, 'access:decide-privileged', 'accounts.unitCode')}
        or ${can(only, 'unattended:decide') ? hasFallen : sql`false`})
      and not array[account_id, requested_by, (decisions #>> '{0,by,id}')::uuid, (decisions #>> '{0,onBehalfOf,id}')::uuid] && ${involved}::uuid[])`;
  });
  return sql`(state = 'PENDING' and (${sql.join([sql`false`, ...capacities], sql` or `)}))`;
}

export function listRequests(
  context: Context,
  listing: ListRequest<RequestFilter>,
): Promise<Page<AccessRequest>> {
  const { self } = authorizeSelf(context);
  const { db, actor } = context;
  const { mine, awaitingMe, accountId, systemId, state, q } = listing.filter ?? {};
  const readable = inScope(actor, 'access:read', 'accounts.unitCode', 'systemId');
  let query = db
    .selectFrom('accessRequests')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('accessRequests')
    .where((eb) =>
      mine ? eb('accountId', '=', self.id) : eb('accountId', '=', self.id).or(readable),
    )
    .where(matching(q))
    .orderBy('requestedAt', 'desc')
    .orderBy('accessRequests.id');
  if (awaitingMe) query = query.where(awaits(context, self.id));
  if (accountId) query = query.where('accountId', '=', asId(accountId));
  if (systemId) query = query.where('systemId', '=', asId(systemId));
  if (state) query = query.where('state', '=', state);
  return pageOf(db, query, listing);
}

/** How many people in the unit of each request's person hold its entitlement. */
export async function prevalences(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, { holders: number; people: number }>> {
  const { rows } = await sql<{ id: string; holders: number; people: number }>`
    select request.id,
      (select count(distinct account_id) from grants
        where entitlement_id = request.entitlement_id and unit_code = person.unit_code and state = 'ACTIVE') holders,
      (select count(*) from accounts where unit_code = person.unit_code and removed_at is null and not disabled) people
    from access_requests request join accounts person on person.id = request.account_id
    where request.id = any(${ids})`.execute(db);
  return new Map(rows.map(({ id, ...counts }) => [id, counts]));
}

/** Whether each account has an open grant or a pending request. */
export async function haveAccess(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, boolean>> {
  const { rows } = await sql<{ id: string; found: boolean }>`
    select id, exists (select from grants where account_id = accounts.id and state <> 'ENDED')
      or exists (select from access_requests where account_id = accounts.id and state = 'PENDING') found
    from accounts where id = ${anyOf(accountIds)}`.execute(db);
  return new Map(rows.map(({ id, found }) => [id, found]));
}
