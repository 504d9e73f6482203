import { commit, type Change } from '../../platform/commit.ts';
import { optionalText, requiredText } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import { can } from '../../platform/permissions/scope.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { refreshGroupsOf } from '../catalogue/groups.ts';
import { approve, type Verdict } from './approve.ts';
import { PERMISSION_OF, presentCapacity } from './approvers.ts';
import { lockRequest, requirePending, updateRequest } from './close.ts';
import { tellOutcome } from './emails.ts';
import { requestRefused } from './events.ts';
import { isParty, readRequest, type RequestCase } from './requests.ts';
import type { AccessRequest, Decision } from './tables.ts';

export async function decideRequest(context: Context, verdict: Verdict): Promise<AccessRequest> {
  const { actor } = context;
  const isSecurity = can(actor, PERMISSION_OF.SECURITY);
  if (!isSecurity) await authorize(context, PERMISSION_OF.OWNER);
  const { request, account, entitlement } = await readRequest(context, verdict.id);
  const foreseen = await presentCapacity(context, request, account);
  const usual = isSecurity && entitlement.privileged ? 'SECURITY' : 'OWNER';
  const permission = foreseen?.permission ?? PERMISSION_OF[usual];
  const permit = await authorize(context, permission, { ...account, systemId: request.systemId });
  if (!foreseen && [actor.person, permit.actor.onBehalfOf].some((who) => isParty(request, who))) {
    await deny(context, permission, account, {
      pt: 'Quem pede e quem recebe um acesso não decidem o pedido.',
      en: 'Whoever asks for an access, and whoever gets it, do not decide the request.',
    });
  }
  const note = verdict.approve
    ? optionalText('note', verdict.note)
    : requiredText('note', verdict.note);
  if (verdict.approve) await refreshGroupsOf(context, entitlement.id);

  const decided = await commit(permit, async (outer) => {
    const locked = await lockRequest(outer, request);
    requirePending(locked.request, outer.now);
    const capacity = await presentCapacity({ ...outer, actor }, locked.request, locked.account);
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
      inOwnersAbsence: capacity.permission === 'unattended:decide',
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
  const { approver, inOwnersAbsence, note } = decision;
  change.audit(
    requestRefused,
    account,
    { access: nameOf(entitlement), approver, inOwnersAbsence, note },
    request.id,
  );
  await tellOutcome(change, locked, 'foi recusado', `Motivo: ${note}`);
  const decisions = JSON.stringify([...request.decisions, decision]);
  return updateRequest(change, request, { state: 'REFUSED', awaiting: [], decisions });
}
