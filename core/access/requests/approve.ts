import type { Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { entitlementsOfSystems, nameOf, rankOf } from '../catalogue/entitlements.ts';
import type { AccessLevel, Entitlement } from '../catalogue/tables.ts';
import { createGrant } from '../grants/lifecycle.ts';
import { scheduleChase } from './chase.ts';
import { updateRequest } from './close.ts';
import { allowedTerm } from './eligibility.ts';
import { askApprovers, tellOutcome } from './emails.ts';
import { requestApproved } from './events.ts';
import type { RequestCase } from './requests.ts';
import type { AccessRequest, Approver, Decision } from './tables.ts';

export interface Verdict {
  id: string;
  approve: boolean;
  note?: Maybe<string>;
  level?: Maybe<AccessLevel>;
  endsAt?: Maybe<Date>;
}

/** Eligibility and duties are checked again: the account may have changed since the request. */
export async function approve(
  change: Change,
  locked: RequestCase,
  decision: Decision,
  verdict: Verdict,
): Promise<AccessRequest> {
  const { account } = locked;
  const entitlement = await sameOrLower(change, locked.entitlement, verdict.level);
  const asked = await allowedTerm(change, account, entitlement, locked.request);
  const shorter = verdict.endsAt ?? null;
  if (shorter && (shorter > asked.endsAt || shorter <= asked.startsAt)) {
    const latest = formatInstant(asked.endsAt, account.timeZone);
    throw badInput('endsAt', {
      pt: `O prazo só pode ser reduzido: o fim deve ser depois do início e até ${latest}.`,
      en: `The term can only be shortened: the end must be after the start and by ${latest}.`,
    });
  }

  const decisions = [...locked.request.decisions, decision];
  const needed: Approver[] = entitlement.privileged ? ['OWNER', 'SECURITY'] : ['OWNER'];
  const awaiting = needed.filter((role) => !decisions.some(({ approver }) => approver === role));
  const request = await updateRequest(change, locked.request, {
    state: awaiting.length > 0 ? 'PENDING' : 'APPROVED',
    entitlementId: entitlement.id,
    awaiting,
    decisions: JSON.stringify(decisions),
    ...(shorter && { endsAt: shorter, hours: null }),
    ...(shorter && shorter < locked.request.lapsesAt && { lapsesAt: shorter }),
  });
  const detail = {
    access: nameOf(entitlement),
    approver: decision.approver,
    inOwnersAbsence: decision.inOwnersAbsence,
    note: decision.note,
    insteadOf: entitlement.id === locked.entitlement.id ? null : nameOf(locked.entitlement),
    until: shorter && formatInstant(shorter, account.timeZone),
  };
  change.audit(requestApproved, account, detail, request.id);
  if (awaiting.some((role) => !locked.request.awaiting.includes(role))) {
    await askApprovers(change, { request, account, entitlement });
  }
  if (awaiting.length > 0) {
    scheduleChase(change, request);
    return request;
  }

  const { endsAt } = await createGrant(change, account, entitlement, {
    origin: 'REQUEST',
    requestId: request.id,
    justification: request.justification,
    approvedBy: decisions.find(({ approver }) => approver === 'OWNER')?.by?.id ?? null,
    startsAt: asked.startsAt,
    endsAt: shorter ?? asked.endsAt,
  });
  const until = formatInstant(endsAt ?? change.now, account.timeZone);
  await tellOutcome(
    change,
    { request, account, entitlement },
    'foi aprovado',
    `O acesso vale até ${until}.`,
  );
  return request;
}

async function sameOrLower(
  change: Change,
  entitlement: Entitlement,
  level: Maybe<AccessLevel>,
): Promise<Entitlement> {
  const { systemId } = entitlement;
  const levels = (await entitlementsOfSystems(change, [systemId])).get(systemId) ?? [];
  const chosen = levels.find((each) => each.level === (level ?? entitlement.level));
  if (chosen && rankOf(chosen) <= rankOf(entitlement)) return chosen;
  throw badInput('level', {
    pt: 'Só se aprova o nível pedido, ou um nível mais baixo que o sistema tenha (art. 4º).',
    en: 'Only the level asked for, or a lower one that the system has, can be approved (Art. 4).',
  });
}
