import { sql } from 'kysely';
import { asId } from '../../platform/common/input.ts';
import { notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Proposal, ProposalState } from './tables.ts';

export async function getProposal(context: Context, id: string): Promise<Proposal | null> {
  const { db } = await authorize(context, 'proposal:read');
  return (
    (await db
      .selectFrom('catalogueProposals')
      .selectAll()
      .where('id', '=', asId(id))
      .executeTakeFirst()) ?? null
  );
}

export async function requireProposal(context: Context, id: string): Promise<Proposal> {
  const proposal = await getProposal(context, id);
  if (proposal) return proposal;
  throw notFound({ pt: 'Esta proposta não existe.', en: 'There is no such proposal.' });
}

export async function listProposals(
  context: Context,
  request: ListRequest<{ state: ProposalState }>,
): Promise<Page<Proposal>> {
  const { db } = await authorize(context, 'proposal:read');
  let query = db
    .selectFrom('catalogueProposals')
    .selectAll()
    .orderBy(sql`state = 'PENDING'`, 'desc')
    .orderBy('proposedAt', 'desc')
    .orderBy('id');
  if (request.filter?.state) query = query.where('state', '=', request.filter.state);
  return pageOf(db, query, request);
}
