import type { Context, Services } from '../context.ts';
import { SYSTEM } from './actor.ts';

declare const checked: unique symbol;

/** A context that passed a check. `commit` takes nothing else, so a forgotten check does not compile. */
export type Permit = Context & { readonly [checked]: true };

/** Makes a permit with no check at all. The caller must check a password or a code instead. */
export function skipPermissionCheck(context: Context): Permit {
  return context as Permit;
}

/** For what Guarita does by itself, even within someone's request. */
export function asSystem(services: Services): Permit {
  return skipPermissionCheck({ ...services, actor: SYSTEM });
}
