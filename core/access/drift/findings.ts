import { sql } from 'kysely';
import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { groupsById, type Group } from '../../identity/groups/groups.ts';
import type { EventType } from '../../platform/audit/event.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope } from '../../platform/permissions/scope.ts';
import { entitlementsById } from '../catalogue/entitlements.ts';
import { privilegedAmong } from '../catalogue/groups.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { followGrants } from '../grants/memberships.ts';
import { accountIdsOf } from './differences.ts';
import { driftAdopted, driftReverted, driftVanished, type DriftDetail } from './events.ts';
import type { Finding, FindingState } from './tables.ts';

/** A finding with what it is about. */
export interface Case extends Finding {
  account: Account | null;
  group: Group;
  entitlement: Entitlement;
  /** The group is administrator-level, whichever level the finding counts as. */
  privileged: boolean;
}

const CLOSINGS = { ADOPTED: driftAdopted, REVERTED: driftReverted, VANISHED: driftVanished };

export async function listFindings(
  context: Context,
  request: ListRequest<{ state: FindingState; systemId: string; heldBack: boolean }>,
): Promise<Page<Finding>> {
  const { db, actor } = await authorize(context, 'drift:read');
  const { state, systemId, heldBack } = request.filter ?? {};
  let query = db
    .selectFrom('driftFindings')
    .leftJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('driftFindings')
    .where(inScope(actor, 'drift:read', 'accounts.unitCode', 'systemId'))
    .orderBy(sql`state = 'OPEN'`, 'desc')
    .orderBy('foundAt', 'desc')
    .orderBy('search')
    .orderBy('driftFindings.id');
  if (state) query = query.where('state', '=', state);
  if (systemId) query = query.where('systemId', '=', asId(systemId));
  if (heldBack != null) query = query.where('heldBack', '=', heldBack);
  return pageOf(db, query, request);
}

export function currentFindings({ db }: Services): Promise<Finding[]> {
  return db.selectFrom('driftFindings').selectAll().where('isCurrent', '=', true).execute();
}

export async function casesOf(services: Services, findings: Finding[]): Promise<Case[]> {
  if (findings.length === 0) return [];
  const accounts = await accountsById(services, accountIdsOf(findings));
  const groups = await groupsById(
    services,
    findings.map(({ groupId }) => groupId),
  );
  const entitlements = await entitlementsById(
    services,
    findings.map(({ entitlementId }) => entitlementId),
  );
  const privileged = await privilegedAmong(services, [...groups.keys()]);
  return findings.map((finding) => ({
    ...finding,
    privileged: privileged.has(finding.groupId),
    account: accounts.get(finding.member) ?? null,
    group: groups.get(finding.groupId) as Group,
    entitlement: entitlements.get(finding.entitlementId) as Entitlement,
  }));
}

/** The DN or login of a member that matches no account: its key without the `@` or `?` prefix. */
export function unknownMemberName({ member }: Finding): string {
  return member.replace(/^[@?]/, '');
}

export function memberName(each: Case): string {
  return each.account ? `${each.account.name} (${each.account.login})` : unknownMemberName(each);
}

export function auditCases(
  change: Change,
  event: EventType<DriftDetail>,
  cases: Case[],
  note: string | null,
): void {
  for (const each of cases) {
    const { id, kind, account, group } = each;
    const member = account ? null : unknownMemberName(each);
    change.audit(event, account, { kind, group: group.name, member, note }, id);
  }
}

export async function closeFindings(
  change: Change,
  cases: Case[],
  state: keyof typeof CLOSINGS,
  note: string | null = null,
): Promise<void> {
  if (cases.length === 0) return;
  const { db, now, actor } = change;
  const findings = db.updateTable('driftFindings').where('id', '=', anyOf(idsOf(cases)));
  // A member with no account cannot have a grant. Once adopted, its finding stays current, so that
  // the same member is not reported again.
  await findings.set({ isCurrent: sql`account_id is null and ${state === 'ADOPTED'}` }).execute();
  const closed = await findings
    .set({ state, resolvedAt: now, resolvedBy: actor.person?.id ?? null, note })
    .where('state', '=', 'OPEN')
    .returning('id')
    .execute();
  const wereOpen = new Set(idsOf(closed));
  auditCases(
    change,
    CLOSINGS[state],
    cases.filter(({ id }) => wereOpen.has(id)),
    note,
  );
}

/**
 * Closes the findings and asks the worker to make each membership match the grants. The caller must
 * hold the accounts' locks.
 */
export async function revertCases(
  change: Change,
  cases: Case[],
  note: string | null,
): Promise<void> {
  await closeFindings(change, cases, 'REVERTED', note);
  await followGrants(
    change,
    cases.flatMap(({ accountId, groupId }) =>
      accountId ? { accountId, groupIds: [groupId] } : [],
    ),
  );
}
