import { listGroups } from '../../../core/access/catalogue/groups.ts';
import { listAccounts } from '../../../core/identity/accounts/search.ts';
import { groupsOf } from '../../../core/identity/groups/groups.ts';
import type { Cast } from '../cast.ts';

/** The last is administrator-level, which the demo's catalogue reverts by itself. */
const JOINED = ['protocolo-operacao', 'pericias-consulta', 'processos-administracao'];
const LEFT = 'processos-consulta';

/** Edits groups as another tool would, with no grant. The workers' next sync finds the drift. */
export async function seedDrift({ admin, helpdesk }: Cast): Promise<void> {
  const { directory } = admin;
  const filter = { kind: 'STAFF', status: 'ACTIVE' } as const;
  const { items } = await listAccounts(helpdesk, { filter, perPage: 60 });
  const people = items.filter(({ privileged }) => !privileged);
  const had = await groupsOf(
    admin,
    people.map(({ id }) => id),
  );
  const entries = await directory.readAccounts(people.flatMap(({ entryId }) => entryId ?? []));
  const { items: groups } = await listGroups(admin, { perPage: 1000 });

  for (const [index, name] of [...JOINED, LEFT].entries()) {
    const group = groups.find((each) => each.name === name);
    const isIn = (id: string): boolean => !!had.get(id)?.some((each) => each.name === name);
    const person = people.filter(({ id }) => isIn(id) === (name === LEFT)).at(-1 - index);
    const entry = entries.get(person?.entryId ?? '');
    if (!group || !entry) continue;
    const memberships = await directory.readMemberships([entry]);
    await directory.changeMembers(group.entryId, {
      add: name === LEFT ? [] : [{ entry, attributes: null }],
      remove: memberships.filter(({ groupId }) => groupId === group.entryId),
    });
  }
}
