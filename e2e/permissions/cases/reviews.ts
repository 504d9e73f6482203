import { sql } from 'kysely';
import type { Role } from '../../../core/permissions/permissions.ts';
import { selectItems } from '../../../core/reviews/items.ts';
import { startReview } from '../../../core/reviews/start.ts';
import { systemScene } from '../../support/catalogue.ts';
import { dayFromNow } from '../../support/reviews.ts';
import type { Stage } from '../../support/stage.ts';
import type { Case } from '../case.ts';

const READERS: Role[] = ['OWNER', 'SECURITY', 'AUDITOR'];
const REVIEWERS: Role[] = ['OWNER', 'SECURITY'];

/** A system with one grant, which every owner on the stage owns. */
async function aSystem(stage: Stage) {
  const { system } = await systemScene(stage, { members: { READ: [await stage.person()] } });
  await sql`insert into system_owners select ${system.id}, account_id from role_assignments
    where role = 'OWNER' on conflict do nothing`.execute(stage.services.db);
  return { systemId: system.id, lastDay: dayFromNow(stage, 30) };
}

async function aReview(stage: Stage) {
  const { id } = await startReview(stage.system, { ...(await aSystem(stage)), unanswered: 'KEEP' });
  const item = await selectItems(stage.services)
    .where('reviewId', '=', id)
    .executeTakeFirstOrThrow();
  return { id, itemId: item.id };
}

let shared: Promise<object> | undefined;
const toRead = (stage: Stage) => (shared ??= aReview(stage));

export const cases: Case[] = [
  { query: '{ reviews { total } }', allowed: READERS },
  { query: 'query ($id: ID!) { review(id: $id) { id } }', allowed: READERS, variables: toRead },
  {
    query: 'query ($id: ID!) { reviewItems(reviewId: $id) { total } }',
    allowed: READERS,
    variables: toRead,
  },
  {
    query: 'query ($id: ID!) { reviewReport(id: $id) { name } }',
    allowed: READERS,
    variables: toRead,
  },
  {
    query: 'query ($systemId: ID!) { reviewPreview(systemId: $systemId) { grants } }',
    allowed: REVIEWERS,
    variables: aSystem,
  },
  {
    query: `mutation ($systemId: ID!, $lastDay: Date!) {
      startReview(systemId: $systemId, lastDay: $lastDay, unanswered: KEEP) { id }
    }`,
    allowed: REVIEWERS,
    variables: aSystem,
  },
  {
    query: `mutation ($id: ID!, $itemId: ID!) {
      decideReviewItems(reviewId: $id, itemIds: [$itemId], decision: KEEP) { decided }
    }`,
    allowed: REVIEWERS,
    variables: aReview,
  },
  // An owner cancels only a campaign that an owner started.
  {
    query: 'mutation ($id: ID!) { cancelReview(id: $id, note: "Engano") { id } }',
    allowed: ['SECURITY'],
    variables: aReview,
  },
];
