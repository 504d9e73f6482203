import { entitlementsOfSystems, nameOf, rankOf } from '../catalogue/entitlements.ts';
import type { AccessLevel, Entitlement } from '../catalogue/tables.ts';
import { commit, type Change } from '../commit.ts';
import { formatInstant } from '../common/clock.ts';
import { optionalText, requiredText, type Maybe } from '../common/input.ts';
import { badInput, conflict } from '../common/refusal.ts';
import type { Context } from '../context.ts';
import { createGrant } from '../grants/lifecycle.ts';
import { authorize, deny } from '../permissions/authorize.ts';
import { can } from '../permissions/scope.ts';
import { awaitDirectory } from '../tasks/tasks.ts';
import { capacityToDecide, PERMISSION_OF } from './approvers.ts';
import { lockRequest, requirePending, updateRequest } from './close.ts';
import { allowedTerm } from './eligibility.ts';
import { requestApproved, requestRefused } from './events.ts';
import { askApprovers, tellOutcome } from './letters.ts';
import { isParty, readRequest, type RequestCase } from './requests.ts';
import type { AccessRequest, Approver, Decision } from './tables.ts';

interface Verdict {
  id: string;
  approve: boolean;
  note?: Maybe<string>;
  level?: Maybe<AccessLevel>;
  endsAt?: Maybe<Date>;
}

export async function decideRequest(context: Context, verdict: Verdict): Promise<AccessRequest> {
  const { actor } = context;
  const isSecurity = can(actor, PERMISSION_OF.SECURITY);
  if (!isSecurity) await authorize(context, PERMISSION_OF.OWNER);
  const { request, account, entitlement } = await readRequest(context, verdict.id);
  const permission = PERMISSION_OF[isSecurity && entitlement.privileged ? 'SECURITY' : 'OWNER'];
  const permit = await authorize(context, permission, { ...account, systemId: request.systemId });
  if (isParty(request, actor.person) || isParty(request, permit.actor.onBehalfOf)) {
    await deny(context, permission, account, {
      pt: 'Quem pede e quem recebe um acesso não decidem o pedido.',
      en: 'Whoever asks for an access, and whoever gets it, do not decide the request.',
    });
  }
  const note = verdict.approve
    ? optionalText('note', verdict.note)
    : requiredText('note', verdict.note);

  const decided = await commit(permit, async (outer) => {
    const locked = await lockRequest(outer, request);
    requirePending(locked.request, outer.now);
    const capacity = capacityToDecide(locked.request, locked.account, actor);
    if (!capacity) {
      throw conflict({
        pt: 'A sua parte deste pedido já foi decidida. A aprovação que falta é de outra pessoa.',
        en: 'Your part of this request is decided. The approval that is missing is someone else’s.',
      });
    }
    const change = { ...outer, actor: capacity.actor };
    const decision: Decision = {
      approver: capacity.approver,
      approved: verdict.approve,
      by: actor.person,
      onBehalfOf: capacity.actor.onBehalfOf ?? null,
      at: change.now.toISOString(),
      note,
    };
    return verdict.approve
      ? approve(change, locked, decision, verdict)
      : refuse(change, locked, decision);
  });
  await awaitDirectory(context, account.id);
  return decided;
}

async function refuse(
  change: Change,
  locked: RequestCase,
  decision: Decision,
): Promise<AccessRequest> {
  const { request, account, entitlement } = locked;
  const { approver, note } = decision;
  change.audit(
    requestRefused,
    account,
    { access: nameOf(entitlement), approver, note },
    request.id,
  );
  await tellOutcome(change, locked, 'foi recusado', `Motivo: ${note}`);
  const decisions = JSON.stringify([...request.decisions, decision]);
  return updateRequest(change, request, { state: 'REFUSED', awaiting: [], decisions });
}

/** Eligibility and duties are checked again: the account may have changed since the request. */
async function approve(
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
  });
  const detail = {
    access: nameOf(entitlement),
    approver: decision.approver,
    note: decision.note,
    insteadOf: entitlement.id === locked.entitlement.id ? null : nameOf(locked.entitlement),
    until: shorter && formatInstant(shorter, account.timeZone),
  };
  change.audit(requestApproved, account, detail, request.id);
  if (awaiting.some((role) => !locked.request.awaiting.includes(role))) {
    await askApprovers(change, { request, account, entitlement });
  }
  if (awaiting.length > 0) return request;

  const { endsAt } = await createGrant(change, account, entitlement, {
    origin: 'REQUEST',
    requestId: request.id,
    justification: request.justification,
    approvedBy: decisions.find(({ approver }) => approver === 'OWNER')?.by?.id ?? null,
    // The clock has moved on since this change began, and a grant for now must start within it.
    startsAt: request.startsAt && request.startsAt > change.now ? asked.startsAt : change.now,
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
