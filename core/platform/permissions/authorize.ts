import type { Subject } from '../audit/event.ts';
import { record } from '../commit.ts';
import { forbidden, Refusal } from '../common/refusal.ts';
import type { Text } from '../common/text.ts';
import type { Context } from '../context.ts';
import type { Actor, Person } from './actor.ts';
import { accessDenied } from './events.ts';
import type { Permission } from './permissions.ts';
import { skipPermissionCheck, type Permit } from './permit.ts';
import { actingAs, can, rolesCovering } from './scope.ts';

export const NO_PERMISSION: Text = {
  pt: 'Seu papel não permite esta ação.',
  en: 'Your role does not allow this action.',
};

export const OUT_OF_SCOPE: Text = {
  pt: 'Isto pertence a uma unidade ou a um sistema fora do seu alcance.',
  en: 'This belongs to a unit or a system outside your scope.',
};

export function signInFirst(): Refusal {
  return new Refusal('UNAUTHENTICATED', {
    pt: 'Entre para continuar.',
    en: 'Sign in to continue.',
  });
}

function changePasswordFirst(): Refusal {
  return new Refusal('PASSWORD_CHANGE_REQUIRED', {
    pt: 'Troque a sua senha para continuar.',
    en: 'Change your password to continue.',
  });
}

export interface SelfOptions {
  /** Allowed also to someone who must change their password first. */
  evenBeforeChange?: boolean;
}

/** Checks `permission` over `subject`, or anywhere if there is none. A denial is audited. */
export async function authorize(
  context: Context,
  permission: Permission,
  subject?: Subject,
): Promise<Permit> {
  const { actor } = context;
  if (actor.kind === 'ANONYMOUS') throw signInFirst();
  if (actor.mustChangePassword) throw changePasswordFirst();
  if (can(actor, permission, subject)) {
    const [role] = rolesCovering(actor, permission, subject);
    return skipPermissionCheck({ ...context, actor: actingAs(actor, role) });
  }
  return deny(context, permission, subject, can(actor, permission) ? OUT_OF_SCOPE : NO_PERMISSION);
}

/** For what anyone signed in may do, to their own account or to none. */
export function authorizeSelf(
  context: Context,
  { evenBeforeChange = false }: SelfOptions = {},
): { permit: Permit; self: Person } {
  if (!context.actor.person) throw signInFirst();
  if (context.actor.mustChangePassword && !evenBeforeChange) throw changePasswordFirst();
  return { permit: skipPermissionCheck(context), self: context.actor.person };
}

/** Audits a denial and throws it. Call it outside `commit`, which would roll the event back. */
export async function deny(
  context: Context,
  permission: Permission,
  subject: Subject | undefined,
  why: Text,
): Promise<never> {
  const actor = whoTried(context.actor, permission, subject);
  await record(skipPermissionCheck({ ...context, actor }), accessDenied, subject ?? null, {
    permission,
    why,
  });
  throw forbidden(why);
}

/**
 * The actor to name in a denial's audit event. Unless a permit has already set `onBehalfOf`, it
 * uses the role that came closest to allowing the action.
 */
function whoTried(actor: Actor, permission: Permission, subject?: Subject): Actor {
  if (actor.onBehalfOf !== undefined) return actor;
  const [closest] = [
    ...rolesCovering(actor, permission, subject),
    ...rolesCovering(actor, permission),
    ...actor.roles.filter(({ onBehalfOf }) => !onBehalfOf),
    ...actor.roles,
  ];
  return actingAs(actor, closest);
}
