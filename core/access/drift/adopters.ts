import type { Text } from '../../platform/common/text.ts';
import type { Actor, ScopedRole } from '../../platform/permissions/actor.ts';
import { actingAs, impartial, rolesCovering } from '../../platform/permissions/scope.ts';
import type { Approver } from '../requests/tables.ts';
import type { Case } from './findings.ts';
import { placeOf } from './resolve.ts';

type Subject = Omit<Case, 'group' | 'entitlement' | 'privileged'>;

export const NOT_OWN: Text = {
  pt: 'Ninguém adota a própria inclusão em um grupo, nem a de quem substitui.',
  en: 'Nobody adopts their own membership, or that of whom they stand in for.',
};

export const NO_SECOND_APPROVAL: Text = {
  pt: 'acesso de administrador pede um gestor e a Segurança da Informação. A aprovação que falta é de outra pessoa.',
  en: 'administrator-level access takes an owner and Information Security. The approval that is missing is someone else’s.',
};

export function needsTwo({ kind, entitlement, privileged }: Case): boolean {
  return kind === 'ADDED' && (privileged || entitlement.privileged);
}

function impartialRoles(each: Subject, actor: Actor): ScopedRole[] {
  const roles = rolesCovering(actor, 'drift:resolve', placeOf(each));
  return impartial(actor, roles, each.kind === 'REMOVED' ? [] : [each.member]);
}

export function isOwn(each: Subject, actor: Actor): boolean {
  return impartialRoles(each, actor).length === 0;
}

/**
 * The role in which the actor may adopt a finding now, or null. A second approval must come from a
 * different person, in the other role (owner or security).
 */
export function capacityToAdopt(
  each: Subject,
  actor: Actor,
): { approver: Approver; actor: Actor } | null {
  const { endorsement } = each;
  const earlier = [endorsement?.by?.id, endorsement?.onBehalfOf?.id];
  const role = impartial(actor, impartialRoles(each, actor), earlier).find(
    ({ role }) => role !== endorsement?.approver,
  );
  if (!role) return null;
  return { approver: role.role === 'OWNER' ? 'OWNER' : 'SECURITY', actor: actingAs(actor, role) };
}
