import type { Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { groupBy, idsOf } from '../../platform/common/collections.ts';
import { requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { deny } from '../../platform/permissions/authorize.ts';
import { can } from '../../platform/permissions/scope.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { accessGranted } from '../grants/events.ts';
import { openGrantsOf } from '../grants/grants.ts';
import { endGrants, reminderFor, scheduleGrants, withRenewals } from '../grants/lifecycle.ts';
import { allowedTerm } from '../requests/eligibility.ts';
import { capacityToAdopt, isOwn, needsTwo, NO_SECOND_APPROVAL, NOT_OWN } from './adopters.ts';
import { askSecondApproval } from './emails.ts';
import { driftEndorsed } from './events.ts';
import { auditCases, closeFindings, type Case } from './findings.ts';
import { about, authorizeCases, inCapacity, naming, placeOf, resolving } from './resolve.ts';
import type { Endorsement, Finding } from './tables.ts';

type Terms = Pick<Endorsement, 'note' | 'hours'>;

/** Makes the record agree with the directory: an added member gets a grant, a removed one loses it. */
export async function adoptDrift(
  context: Context,
  input: { ids: string[]; note: string; hours?: Maybe<number> },
): Promise<Finding[]> {
  const cases = await authorizeCases(context, input.ids);
  const own = cases.find((each) => isOwn(each, context.actor));
  if (own) await deny(context, 'drift:resolve', own.account ?? undefined, NOT_OWN);
  const terms = { note: requiredText('note', input.note), hours: input.hours ?? null };
  if (terms.hours !== null && terms.hours < 1) {
    throw badInput('hours', {
      pt: 'O prazo mínimo é de uma hora.',
      en: 'The shortest term is one hour.',
    });
  }

  return resolving(context, cases, async (change, locked) => {
    const added = locked.filter(({ kind }) => kind === 'ADDED');
    for (const each of locked.filter(({ kind }) => kind === 'REMOVED'))
      await adoptRemoval(inCapacity(change, each), each, terms.note).catch(naming(each));

    const endorsed: Case[] = [];
    const byGrant = groupBy(
      added,
      (each) => `${each.member} ${each.entitlementId} ${!each.endorsement}`,
    );
    for (const same of byGrant.values())
      endorsed.push(...(await adoptAddition(change, same, terms)));
    for (const [approver, same] of groupBy(endorsed, (each) => each.endorsement?.approver))
      await askSecondApproval(change, approver === 'OWNER' ? 'SECURITY' : 'OWNER', same);
  });
}

async function adoptRemoval(change: Change, each: Case, note: string): Promise<void> {
  const open = (await openGrantsOf(change, [each.member])).get(each.member) ?? [];
  const grants = await withRenewals(
    change,
    open.filter((it) => it.state === 'ACTIVE' && it.groupIds.includes(each.groupId)),
  );
  if (
    grants.some(
      ({ systemId }) => !can(change.actor, 'drift:resolve', { ...placeOf(each), systemId }),
    )
  ) {
    throw conflict({
      pt: 'um acesso de outro sistema também usa este grupo. Peça à Segurança da Informação.',
      en: 'a grant of another system uses this group too. Ask Information Security.',
    });
  }
  await closeFindings(change, [each], 'ADOPTED', note);
  await endGrants(change, grants, 'REMOVED_ELSEWHERE', note);
}

/** For one member's findings in one entitlement. Returns those that now await a second approval. */
async function adoptAddition(outer: Change, cases: Case[], terms: Terms): Promise<Case[]> {
  const first = cases[0] as Case;
  const { account, entitlement, endorsement: earlier } = first;
  const capacity = capacityToAdopt(first, outer.actor);
  if (!capacity || !cases.every((each) => capacityToAdopt(each, outer.actor)))
    throw conflict(about(first, NO_SECOND_APPROVAL));
  const change = { ...outer, actor: capacity.actor };
  const { person: by, onBehalfOf = null } = capacity.actor;

  // The second approval may shorten the term, and never lengthens it.
  const asked = [terms, ...cases.flatMap(({ endorsement }) => endorsement ?? [])];
  const hours = Math.min(...asked.map((each) => each.hours ?? entitlement.defaultHours));
  const wish = { startsAt: null, endsAt: null, hours };
  const term =
    account && (await allowedTerm(change, account, entitlement, wish).catch(naming(first)));

  if (cases.some(needsTwo) && !earlier) {
    const endorsement = { ...terms, approver: capacity.approver, by, onBehalfOf };
    await change.db
      .updateTable('driftFindings')
      .set({ endorsement: JSON.stringify(endorsement) })
      .where('id', '=', anyOf(idsOf(cases)))
      .execute();
    auditCases(change, driftEndorsed, cases, terms.note);
    return cases.map((each) => ({ ...each, endorsement }));
  }
  await closeFindings(change, cases, 'ADOPTED', terms.note);
  if (account && term) await grantAdopted(change, account, cases, terms.note, term.endsAt);
  return [];
}

/**
 * Creates a grant for groups that the person is already in. Unlike a requested grant, it renews no
 * other grant and writes nothing to the directory.
 */
async function grantAdopted(
  change: Change,
  account: Account,
  cases: Case[],
  note: string,
  endsAt: Date,
): Promise<void> {
  const { db, now, actor } = change;
  const { entitlement, endorsement } = cases[0] as Case;
  const { id } = await db
    .insertInto('grants')
    .values({
      accountId: account.id,
      unitCode: account.unitCode,
      systemId: entitlement.systemId,
      entitlementId: entitlement.id,
      groupIds: cases.map(({ groupId }) => groupId),
      state: 'ACTIVE',
      origin: 'ADOPTED',
      justification: endorsement?.note ?? note,
      approvedBy: (endorsement?.approver === 'OWNER' ? endorsement.by : actor.person)?.id ?? null,
      startsAt: now,
      endsAt,
      remindAt: reminderFor(now, endsAt),
    })
    .returning('id')
    .executeTakeFirstOrThrow();
  const from = formatInstant(now, account.timeZone);
  const until = formatInstant(endsAt, account.timeZone);
  change.audit(accessGranted, account, { access: nameOf(entitlement), from, until }, id);
  await scheduleGrants(change, [account.id]);
}
