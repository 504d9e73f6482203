import { sql } from 'kysely';
import { hasLogin } from '../../identity/accounts/refresh.ts';
import { authorizeAccount, type AccountRule } from '../../identity/accounts/rule.ts';
import type { Outcome } from '../../platform/audit/event.ts';
import { sealEvents } from '../../platform/audit/seal.ts';
import type { AuditRow, Particulars } from '../../platform/audit/tables.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { verbatim, type Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import type { Features } from '../../platform/feature.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';

export interface AuditEvent extends AuditRow, Particulars {
  label: Text;
  sentence: Text;
}

export interface AuditFilter {
  accountId: string;
  login: string;
  actorLogin: string;
  action: string;
  outcome: Outcome;
  unitCode: string;
  from: Date;
  to: Date;
}

export const timelineRule: AccountRule = { permission: 'timeline:read' };

/** The whole trail, or with `accountId` one account's timeline. Newest first. */
export async function listAuditEvents(
  context: Context,
  request: ListRequest<AuditFilter>,
): Promise<Page<AuditEvent>> {
  const { db, actor } = context;
  const { accountId, login, actorLogin, action, outcome, unitCode, from, to } =
    request.filter ?? {};
  let query = db.selectFrom('auditEvents').selectAll().orderBy('id', 'desc');
  if (accountId) {
    await authorizeAccount(context, timelineRule, accountId);
    query = query.where('subjectId', '=', asId(accountId));
  } else {
    await authorize(context, 'audit:read');
    query = query.where(inScope(actor, 'audit:read', 'unitCode'));
  }

  const accountsNamed = (name: string) =>
    db
      .selectFrom('accounts')
      .select('id')
      .where(hasLogin([name]));
  if (login) query = query.where('subjectId', 'in', accountsNamed(login));
  if (actorLogin) query = query.where('actorId', 'in', accountsNamed(actorLogin));
  if (action) query = query.where('action', '=', action);
  if (outcome) query = query.where('outcome', '=', outcome);
  if (from) query = query.where('at', '>=', from);
  if (to) query = query.where('at', '<=', to);

  await sealEvents(db);
  const { items, total } = await pageOf(db, query.where(underUnit(unitCode, 'unitCode')), request);
  return { items: items.map((row) => describeEvent(context.features, row)), total };
}

const ERASED: Particulars = {
  salt: '',
  actor: null,
  onBehalfOf: null,
  subject: null,
  address: null,
  detail: null,
};

export function describeEvent(features: Features, row: AuditRow): AuditEvent {
  const type = features.eventTypes.get(row.action);
  const label = type?.label ?? verbatim(row.action);
  if (row.particulars === '') {
    const sentence = { pt: `${label.pt} (dados apagados).`, en: `${label.en} (data erased).` };
    return { ...row, ...ERASED, label, sentence };
  }
  const particulars = JSON.parse(row.particulars) as Particulars;
  return { ...row, ...particulars, label, sentence: type?.sentence(particulars.detail) ?? label };
}

export async function listAuditActions(context: Context): Promise<{ id: string; label: Text }[]> {
  await authorize(context, 'timeline:read');
  return [...context.features.eventTypes].map(([id, { label }]) => ({ id, label }));
}

/** One more than the account's page shows, which tells it that there are older ones. */
export const LATEST_EVENTS = 16;

/** The start of each account's timeline. The caller checks `timelineRule`. */
export async function latestEventsOf(
  { db, features }: Services,
  accountIds: readonly string[],
): Promise<Map<string, AuditEvent[]>> {
  await sealEvents(db);
  const rows = await db
    .selectFrom('accounts')
    .innerJoinLateral(
      (eb) =>
        eb
          .selectFrom('auditEvents')
          .selectAll('auditEvents')
          .whereRef('subjectId', '=', 'accounts.id')
          .orderBy('auditEvents.id', 'desc')
          .limit(sql.lit(LATEST_EVENTS))
          .as('latest'),
      (join) => join.onTrue(),
    )
    .selectAll('latest')
    .where('accounts.id', '=', anyOf(accountIds))
    .orderBy('latest.id', 'desc')
    .execute();
  return groupBy(
    rows.map((row) => describeEvent(features, row)),
    ({ subjectId }) => subjectId ?? '',
  );
}
