import { sql } from 'kysely';
import { before, BRASILIA } from '../../platform/common/clock.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { addDays, dayAt, type Day } from '../../platform/common/days.ts';
import { notFound } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Check, CheckState, Offender } from './check.ts';
import { ARTICLES, CHECKS } from './checks.ts';
import { unmeasured, type Result } from './measure.ts';

export interface CheckReport extends Result, Pick<Check, 'id' | 'demand' | 'fix'> {
  hasList: boolean;
  /** Oldest first. */
  trend: { day: Day; state: CheckState; offenders: number }[];
}

export interface ArticleReport {
  number: number;
  title: Text;
  state: CheckState;
  checks: CheckReport[];
}

export interface ComplianceReport {
  measuredAt: Date | null;
  measuring: boolean;
  articles: ArticleReport[];
}

const TREND_DAYS = 30;
/** An article is as good as its worst check. */
const WORST_FIRST: CheckState[] = ['FAILS', 'NOT_MEASURABLE', 'DECLARED_ONLY', 'COMPLIES'];
const STALE = unmeasured({
  pt: 'Não foi medido nas últimas 24 horas.',
  en: 'Not measured in the last 24 hours.',
});

export async function complianceReport(context: Context): Promise<ComplianceReport> {
  const { db, clock } = await authorize(context, 'compliance:read');
  const now = clock.now();
  // Read the pending task before the results. In the other order, a measurement that finishes in
  // between would leave old results shown as up to date.
  const owed = await db
    .selectFrom('tasks')
    .select('kind')
    .where('kind', '=', 'measure-compliance')
    .where('dueAt', '<=', now)
    .executeTakeFirst();
  const results = await db
    .selectFrom('complianceResults')
    .selectAll()
    .where('day', '>', addDays(dayAt(now, BRASILIA), -TREND_DAYS))
    .orderBy('day')
    .execute();
  const byCheck = groupBy(results, ({ checkId }) => checkId);

  function report({ id, demand, fix, offenders }: Check): CheckReport {
    const trend = byCheck.get(id) ?? [];
    const latest = trend.findLast(({ measuredAt }) => measuredAt > before(now, { days: 1 }));
    return { ...(latest ?? STALE), id, demand, fix, trend, hasList: !!offenders };
  }

  const articles = Object.entries(ARTICLES).map(([key, title]) => {
    const checks = CHECKS.filter(({ article }) => article === Number(key)).map(report);
    const state = WORST_FIRST.find((worst) => checks.some((check) => check.state === worst));
    return { number: Number(key), title, checks, state: state ?? 'NOT_MEASURABLE' };
  });
  return { articles, measuredAt: results.at(-1)?.measuredAt ?? null, measuring: !!owed };
}

/** As they are now, which may be fewer or more than the last measurement counted. */
export async function listOffenders(
  context: Context,
  request: ListRequest<{ checkId: string; unitCode: string }>,
): Promise<Page<Offender>> {
  const { db } = await authorize(context, 'compliance:read');
  const { checkId, unitCode } = request.filter ?? {};
  const offenders = await CHECKS.find(({ id }) => id === checkId)?.offenders?.(context);
  if (!offenders) {
    throw notFound({ pt: 'Esta verificação não tem lista.', en: 'This check has no list.' });
  }
  const query = db
    .selectFrom(sql<Offender>`(${offenders})`.as('offenders'))
    .selectAll()
    .orderBy('unitCode')
    .orderBy('name')
    .orderBy('id');
  return pageOf(db, unitCode ? query.where('unitCode', '=', unitCode) : query, request);
}
