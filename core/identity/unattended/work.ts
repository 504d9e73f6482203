import { sql, type RawBuilder } from 'kysely';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Role } from '../../platform/permissions/permissions.ts';
import { usableRoles } from '../roles/working-roles.ts';

/** One kind of work that waits for a person's decision. */
export interface WaitingWork {
  label: Text;
  /**
   * A query with these columns, in order: an id; the roles that decide it, the usual one first; its
   * unit; its system; the accounts that may not decide it; whom or what it is about; its page.
   */
  rows(services: Services): RawBuilder<unknown>;
}

declare module '../../platform/feature.ts' {
  interface Feature {
    /** It falls to security whenever nobody in its own role can decide it. */
    waitingWork?: WaitingWork;
  }
}

/** A piece of work that nobody in its own role can decide, and one person to whom it falls. */
export interface Unattended {
  key: string;
  id: string;
  label: Text;
  role: Role;
  title: string;
  path: string;
  /** Security decides it. Where nobody there may, an admin gives the role to someone. */
  fallsTo: 'SECURITY' | 'ADMIN';
  readerId: string;
}

/** Worked out at each call, so that work returns to its own role as soon as someone there can act. */
export function unattended(
  services: Services,
  kinds: WaitingWork[] = services.features.all('waitingWork'),
  ids?: readonly string[],
): RawBuilder<Unattended> {
  const waiting = kinds.map(
    ({ label, rows }) => sql`
    select ${JSON.stringify(label)}::jsonb as label, id::text, roles::text[], unit_code::text,
      system_id::uuid, title::text, path::text,
      case when interested::uuid[] && array(select account_id from able union select holder_id from able)
        then interested::uuid[] else '{}' end interested
    from (${rows(services)}) given (id, roles, unit_code, system_id, interested, title, path)
    where ${ids ? sql`id = any(${ids})` : sql`true`}`,
  );
  const isImpartial = sql`not array[able.account_id, able.holder_id] && work.interested`;
  return sql`(
    with able as materialized (
      select account_id, holder_id, role, unit_code is null is_national, units_under(unit_code) units,
        array(select system_id from system_owners where account_id = used.holder_id) systems
      from ${usableRoles(services)} used
    ), work as (select distinct * from (${sql.join(waiting, sql` union all `)}) waiting)
    select distinct concat_ws(' ', label ->> 'en', id, roles[1]) as key, id, label, roles[1] as role,
      title, path, reader.role falls_to, reader.account_id reader_id
    from work, lateral (
      select account_id, role from able
      where role = 'ADMIN' or role = 'SECURITY' and ${isImpartial}
      order by role = 'ADMIN' fetch first 1 rows with ties) reader
    where not exists (
      select from able where role = any(work.roles) and ${isImpartial}
        and case when role = 'OWNER' then work.system_id = any(systems)
          else is_national or work.unit_code = any(units) end))`;
}

/** For each of these pieces of work, the roles whose part of it security may decide now. */
export async function rolesFallenToSecurity(
  services: Services,
  kind: WaitingWork,
  ids: readonly string[],
): Promise<Map<string, Role[]>> {
  const { rows } = await sql<{ id: string; roles: Role[] }>`
    select id, array_agg(distinct role) roles from ${unattended(services, [kind], ids)} fallen
    where falls_to = 'SECURITY' group by id`.execute(services.db);
  return new Map(rows.map(({ id, roles }) => [id, roles]));
}

/** What has fallen to the actor. */
export async function listUnattended(
  context: Context,
  request: ListRequest,
): Promise<Page<Unattended>> {
  const { db, actor } = await authorize(context, 'unattended:read');
  const query = db
    .selectFrom(unattended(context).as('fallen'))
    .selectAll()
    .where('readerId', '=', actor.person?.id ?? null)
    .orderBy('key');
  return pageOf(db, query, request);
}
