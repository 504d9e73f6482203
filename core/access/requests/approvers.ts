import type { Account } from '../../identity/accounts/account.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';
import { actingAs, impartial, rolesCovering } from '../../platform/permissions/scope.ts';
import type { AccessRequest, Approver } from './tables.ts';

export const PERMISSION_OF: Record<Approver, Permission> = {
  OWNER: 'access:decide',
  SECURITY: 'access:decide-privileged',
};

/**
 * The role in which the actor may decide a request now, or null. Neither the actor nor the holder
 * they substitute for may be its requester, its beneficiary or its other approver.
 */
export function capacityToDecide(
  request: AccessRequest,
  { unitCode }: Account,
  actor: Actor,
): { approver: Approver; actor: Actor } | null {
  const earlier = request.decisions.flatMap(({ by, onBehalfOf }) => [by?.id, onBehalfOf?.id]);
  const interested = [request.accountId, request.requestedBy, ...earlier];
  for (const approver of request.awaiting) {
    const place = { unitCode, systemId: request.systemId };
    const roles = rolesCovering(actor, PERMISSION_OF[approver], place);
    const [role] = impartial(actor, roles, interested);
    if (role) return { approver, actor: actingAs(actor, role) };
  }
  return null;
}
