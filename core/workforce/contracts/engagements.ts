import { sql } from 'kysely';
import { matching } from '../../identity/accounts/search.ts';
import { after } from '../../platform/common/clock.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope } from '../../platform/permissions/scope.ts';
import type { Engagement } from './tables.ts';

interface EngagementFilter {
  contractId: string;
  q: string;
  endsWithinDays: number;
  awaitsActivation: boolean;
  includeEnded: boolean;
}

const END = sql<Date>`(select min(at) from access_ends where account_id = engagements.account_id)`;

const LATEST_ON_ITS_CONTRACT = sql<boolean>`(ended_at is null or not exists (
  select from engagements later
  where later.contract_id = engagements.contract_id and later.account_id = engagements.account_id
    and (later.ended_at is null or (later.started_at, later.id) > (engagements.started_at, engagements.id))))`;

const selectOpen = ({ db }: Services) =>
  db.selectFrom('engagements').selectAll('engagements').where('endedAt', 'is', null);

/** Each account's engagement, if it has one that has not ended. */
export async function engagementsOf(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, Engagement>> {
  const query = selectOpen(services).where('accountId', '=', anyOf(accountIds));
  return indexBy(await query.execute(), ({ accountId }) => accountId);
}

/** Who is on a contract now. */
export function engagementsOn(services: Services, contractId: string): Promise<Engagement[]> {
  return selectOpen(services).where('contractId', '=', contractId).execute();
}

export async function headcounts(
  services: Services,
  contractIds: readonly string[],
): Promise<Map<string, number>> {
  const counts = await selectOpen(services)
    .clearSelect()
    .select(({ fn }) => ['contractId', fn.countAll<number>().as('people')])
    .where('contractId', '=', anyOf(contractIds))
    .groupBy('contractId')
    .execute();
  return new Map(counts.map(({ contractId, people }) => [contractId, people]));
}

export async function listEngagements(
  context: Context,
  request: ListRequest<EngagementFilter>,
): Promise<Page<Engagement>> {
  const { db, actor, clock } = await authorize(context, 'contract:read');
  const { contractId, q, endsWithinDays, awaitsActivation, includeEnded } = request.filter ?? {};
  const [column, direction] = ordering(request.sort, { name: 'accounts.search', lastDay: 'end' });
  let query = db
    .selectFrom('engagements')
    .selectAll('engagements')
    .where(includeEnded ? LATEST_ON_ITS_CONTRACT : sql<boolean>`ended_at is null`)
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .where(inScope(actor, 'contract:read', 'contracts.unitCode'))
    .where(matching(q))
    .orderBy(column === 'end' ? END : column, direction)
    .orderBy('engagements.id');
  if (contractId) query = query.where('contractId', '=', asId(contractId));
  if (awaitsActivation != null) query = query.where('awaitsActivation', '=', awaitsActivation);
  if (endsWithinDays != null) {
    const days = Math.min(Math.max(endsWithinDays, 0), 36_500);
    query = query.where(END, '<=', after(clock.now(), { days }));
  }
  return pageOf(db, query, request);
}
