import type { Account } from '../../identity/accounts/account.ts';
import type { Context } from '../../platform/context.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import type { Permission, Role } from '../../platform/permissions/permissions.ts';
import { actingAs, can, impartial, rolesCovering } from '../../platform/permissions/scope.ts';
import type { AccessRequest, Approver } from './tables.ts';
import { fallenOfRequests } from './waiting.ts';

export const PERMISSION_OF: Record<Approver, Permission> = {
  OWNER: 'access:decide',
  SECURITY: 'access:decide-privileged',
};

interface Capacity {
  approver: Approver;
  permission: Permission;
  actor: Actor;
}

/**
 * The role in which the actor may decide a request now, or null. Neither the actor nor the holder
 * they substitute for may be its requester, its beneficiary or its other approver. `fallen` has the
 * roles in which nobody can decide it, and whose part security takes after its own.
 */
export function capacityToDecide(
  request: AccessRequest,
  { unitCode }: Account,
  actor: Actor,
  fallen: Role[],
): Capacity | null {
  const earlier = request.decisions.flatMap(({ by, onBehalfOf }) => [by?.id, onBehalfOf?.id]);
  const interested = [request.accountId, request.requestedBy, ...earlier];
  const parts: Omit<Capacity, 'actor'>[] = [
    ...request.awaiting.map((approver) => ({ approver, permission: PERMISSION_OF[approver] })),
    ...request.awaiting
      .filter((approver) => fallen.includes(approver))
      .map((approver) => ({ approver, permission: 'unattended:decide' as const })),
  ];
  for (const part of parts) {
    const roles = rolesCovering(actor, part.permission, { unitCode, systemId: request.systemId });
    const [role] = impartial(actor, roles, interested);
    if (role) return { ...part, actor: actingAs(actor, role) };
  }
  return null;
}

/** `capacityToDecide`, with what has fallen to security as of now. */
export async function presentCapacity(
  context: Context,
  request: AccessRequest,
  account: Account,
): Promise<Capacity | null> {
  const { actor } = context;
  const fallen = can(actor, 'unattended:decide')
    ? await fallenOfRequests(context, [request.id])
    : null;
  return capacityToDecide(request, account, actor, fallen?.get(request.id) ?? []);
}
