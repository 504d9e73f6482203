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
}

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
  const { contractId, q, endsWithinDays, awaitsActivation } = request.filter ?? {};
  let query = selectOpen(context)
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .where(inScope(actor, 'contract:read', 'contracts.unitCode'))
    .where(matching(q))
    .orderBy(...ordering(request.sort, { name: 'accounts.search', lastDay: 'lastDay' }))
    .orderBy('engagements.id');
  if (contractId) query = query.where('contractId', '=', asId(contractId));
  if (awaitsActivation != null) query = query.where('awaitsActivation', '=', awaitsActivation);
  if (endsWithinDays != null) {
    const days = Math.min(Math.max(endsWithinDays, 0), 36_500);
    query = query.where('engagements.endsAt', '<=', after(clock.now(), { days }));
  }
  return pageOf(db, query, request);
}
