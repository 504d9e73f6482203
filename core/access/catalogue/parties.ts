import type { Actor } from '../../platform/permissions/actor.ts';

/** The actor, and everyone they stand in for in any role: a gain for one of them is the actor's own. */
export function partiesOf({ person, roles }: Actor): string[] {
  return [
    ...new Set(
      [person, ...roles.map(({ onBehalfOf }) => onBehalfOf)].flatMap((each) => each?.id ?? []),
    ),
  ];
}
