import { sql } from 'kysely';
import { selectItems } from '../../../core/access/reviews/items.ts';
import { startReview } from '../../../core/access/reviews/start.ts';
import type { Role } from '../../../core/platform/permissions/permissions.ts';
import { systemScene } from '../../support/catalogue.ts';
import { dayFromNow } from '../../support/reviews.ts';
import type { Testbed } from '../../support/testbed.ts';
import type { Case } from '../case.ts';

const READERS: Role[] = ['OWNER', 'SECURITY', 'AUDITOR'];
const REVIEWERS: Role[] = ['OWNER', 'SECURITY'];

/** A system with one grant, which every owner on the testbed owns. */
async function aSystem(testbed: Testbed) {
  const { system } = await systemScene(testbed, { members: { READ: [await testbed.person()] } });
  await sql`insert into system_owners select ${system.id}, account_id from role_assignments
    where role = 'OWNER' on conflict do nothing`.execute(testbed.services.db);
  return { systemId: system.id, lastDay: dayFromNow(testbed, 30) };
}

async function aReview(testbed: Testbed) {
  const { id } = await startReview(testbed.system, {
    ...(await aSystem(testbed)),
    unanswered: 'KEEP',
  });
  const item = await selectItems(testbed.services)
    .where('reviewId', '=', id)
    .executeTakeFirstOrThrow();
  return { id, itemId: item.id };
}

let shared: Promise<object> | undefined;
const toRead = (testbed: Testbed) => (shared ??= aReview(testbed));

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
