import type { Permission, Role } from './permissions.ts';

/** Who someone is, without access to their account. */
export interface Person {
  id: string;
  login: string;
  name: string;
}

export interface ScopedRole {
  role: Role;
  /** Null for national scope. */
  unitCode: string | null;
  /** That unit and those under it. */
  units: string[] | null;
  /** An owner's scope is these systems, and no unit. */
  systems?: string[] | null;
  /** A token has only these of the role's permissions. */
  only?: Permission[];
  /** Whose role it is, if the actor has it only as their substitute. */
  onBehalfOf?: Person | null;
}

export type ActorKind = 'PERSON' | 'ANONYMOUS' | 'COMMAND_LINE' | 'SYSTEM' | 'API_TOKEN';

export interface Actor {
  kind: ActorKind;
  person: Person | null;
  token?: { id: string; name: string };
  /** The roles that work in this login. */
  roles: ScopedRole[];
  /** Set on a permit that was given through a substitute's role. */
  onBehalfOf?: Person | null;
  /**
   * On a permit for several accounts, replaces `onBehalfOf`: the role's holder for each account.
   */
  holderByAccount?: ReadonlyMap<string, Person | null>;
  /** Until they do, they have no role and can do almost nothing else. */
  mustChangePassword?: boolean;
  sessionId: string | null;
  address: string | null;
}

const NOBODY = { person: null, roles: [], sessionId: null, address: null };

export const SYSTEM: Actor = { ...NOBODY, kind: 'SYSTEM' };
/** Whoever runs a command holds the database's and the directory's credentials already. */
export const COMMAND_LINE: Actor = { ...NOBODY, kind: 'COMMAND_LINE' };

export function anonymous(address: string | null): Actor {
  return { ...NOBODY, kind: 'ANONYMOUS', address };
}

/** The accounts that count as the actor's own: a substitute has the holder's limits too (Art. 14 VI). */
export function selfIds({ person, onBehalfOf }: Actor): string[] {
  return [person, onBehalfOf].flatMap((each) => each?.id ?? []);
}

/**
 * The holder whom the actor substitutes for when acting on this account, or null if the actor uses
 * their own role.
 */
export function holderBehind(actor: Actor, accountId: string | undefined): Person | null {
  const holder = accountId ? actor.holderByAccount?.get(accountId) : undefined;
  return holder === undefined ? (actor.onBehalfOf ?? null) : holder;
}

export function toPerson({ id, login, name }: Person): Person {
  return { id, login, name };
}
