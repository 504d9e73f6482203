import { sql, type SelectQueryBuilder } from 'kysely';
import { requireUnit } from '../../identity/units/units.ts';
import { commit } from '../../platform/commit.ts';
import { BRASILIA } from '../../platform/common/clock.ts';
import { dayAt, daysBetween, endOfDay, formatDay, type Day } from '../../platform/common/days.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can, underUnit } from '../../platform/permissions/scope.ts';
import { systemsById } from '../catalogue/systems.ts';
import { reminderFor } from '../grants/lifecycle.ts';
import { askReviewers } from './emails.ts';
import { reviewStarted } from './events.ts';
import type { Review, ReviewDecision } from './tables.ts';

interface Coverage {
  systemId?: Maybe<string>;
  unitCode?: Maybe<string>;
}

type Covered = Pick<Review, 'title' | 'systemId' | 'unitCode'>;

const MAX_DAYS = 366;

async function authorizeCoverage(
  context: Context,
  coverage: Coverage,
): Promise<{ permit: Permit; covered: Covered; timeZone: string }> {
  const systemId = coverage.systemId ? asId(coverage.systemId) : undefined;
  const unitCode = coverage.unitCode || null;
  if (!systemId && !unitCode) {
    await authorize(context, 'review:start');
    throw badInput('systemId', {
      pt: 'Escolha um sistema, uma unidade ou os dois.',
      en: 'Choose a system, a unit or both.',
    });
  }
  const permit = await authorize(context, 'review:start', { unitCode, systemId });
  const unit = unitCode ? await requireUnit(context, 'unitCode', unitCode) : null;
  const system = systemId ? (await systemsById(context, [systemId])).get(systemId) : null;
  if (system === undefined) {
    throw badInput('systemId', { pt: 'Este sistema não existe.', en: 'There is no such system.' });
  }
  const title = [system?.name, unitCode].filter(Boolean).join(' · ');
  const covered = { title, systemId: systemId ?? null, unitCode };
  return { permit, covered, timeZone: unit?.timeZone ?? BRASILIA };
}

function selectCovered(
  { db }: Services,
  { systemId, unitCode }: Covered,
): SelectQueryBuilder<Tables, 'grants' | 'accounts', object> {
  const query = db
    .selectFrom('grants')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .where('state', '<>', 'ENDED')
    .where(underUnit(unitCode, 'accounts.unitCode'));
  return systemId ? query.where('systemId', '=', systemId) : query;
}

/** What a campaign started now would cover. */
export async function previewReview(
  context: Context,
  coverage: Coverage,
): Promise<{ grants: number; people: number; legacy: number }> {
  const { covered } = await authorizeCoverage(context, coverage);
  return selectCovered(context, covered)
    .select([
      sql<number>`count(*)`.as('grants'),
      sql<number>`count(distinct account_id)`.as('people'),
      sql<number>`count(*) filter (where ends_at is null)`.as('legacy'),
    ])
    .executeTakeFirstOrThrow();
}

/** Takes the grants that are open now. Later ones belong to a later campaign. */
export async function startReview(
  context: Context,
  { lastDay, unanswered, ...coverage }: Coverage & { lastDay: Day; unanswered: ReviewDecision },
): Promise<Review> {
  const { permit, covered, timeZone } = await authorizeCoverage(context, coverage);
  const days = daysBetween(dayAt(context.clock.now(), timeZone), lastDay);
  if (days < 0 || days > MAX_DAYS) {
    throw badInput('lastDay', {
      pt: 'O prazo deve ficar entre hoje e daqui a um ano.',
      en: 'The deadline must be between today and a year from now.',
    });
  }
  const deadlineAt = endOfDay(lastDay, timeZone);

  return commit(permit, async (change) => {
    const { db, actor, now } = change;
    const remindAt = reminderFor(now, deadlineAt);
    const review = await db
      .insertInto('reviews')
      .values({
        ...covered,
        unanswered,
        state: 'OPEN',
        startedBy: actor.person?.id,
        startedByOwner: !can(actor, 'review:start', { unitCode: covered.unitCode }),
        startedAt: now,
        lastDay,
        deadlineAt,
        remindAt,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    const { numInsertedOrUpdatedRows } = await db
      .insertInto('reviewItems')
      .columns(['reviewId', 'grantId', 'accountId', 'systemId', 'unitCode'])
      .expression(
        selectCovered(change, covered).select([
          sql`${review.id}::uuid`.as('reviewId'),
          'grants.id',
          'accountId',
          'systemId',
          'accounts.unitCode',
        ]),
      )
      .executeTakeFirstOrThrow();
    const grants = Number(numInsertedOrUpdatedRows);
    if (grants === 0) {
      throw conflict({
        pt: `Não há acesso a revisar em ${review.title}.`,
        en: `There is no grant to review in ${review.title}.`,
      });
    }
    const detail = { title: review.title, grants, lastDay: formatDay(lastDay), unanswered };
    change.audit(reviewStarted, { unitCode: review.unitCode }, detail, review.id);
    change.schedule('settle-review', review.id, remindAt);
    await askReviewers(change, review);
    return review;
  });
}
