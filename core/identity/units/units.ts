import { sql } from 'kysely';
import { indexBy } from '../../platform/common/collections.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { isPermission } from '../../platform/permissions/permissions.ts';
import { inScope } from '../../platform/permissions/scope.ts';

export interface Unit {
  code: string;
  name: string;
  timeZone: string;
  parentCode: string | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    units: Unit;
  }
}

/** The seat of the Ministério Público Federal, where the Secretaria de Administração acts. */
export const PGR = 'PGR';

export async function unitsByCode(
  { db }: Services,
  codes: readonly string[],
): Promise<Map<string, Unit>> {
  const units = await db.selectFrom('units').selectAll().where('code', '=', anyOf(codes)).execute();
  return indexBy(units, ({ code }) => code);
}

/** The unit that a caller named in `field`. */
export async function requireUnit(services: Services, field: string, code: string): Promise<Unit> {
  const unit = (await unitsByCode(services, [code])).get(code);
  if (unit) return unit;
  throw badInput(field, { pt: `A unidade ${code} não existe.`, en: `There is no unit ${code}.` });
}

export async function getUnit(context: Context, code: string): Promise<Unit | null> {
  authorizeSelf(context);
  return (await unitsByCode(context, [code])).get(code) ?? null;
}

export async function listUnits(
  context: Context,
  request: ListRequest<{ q: string; ids: string[]; permission: string }>,
): Promise<Page<Unit>> {
  authorizeSelf(context);
  const { db, actor } = context;
  const { q, ids, permission } = request.filter ?? {};
  let query = db
    .selectFrom('units')
    .selectAll()
    .orderBy(...ordering(request.sort, { code: 'code', name: 'name' }))
    .orderBy('code');
  if (ids) query = query.where('code', '=', anyOf(ids));
  if (permission) {
    if (!isPermission(permission)) return { items: [], total: 0 };
    query = query.where(inScope(actor, permission, 'code'));
  }
  if (q) {
    // A few hundred rows: cheaper to fold here than to keep a search column.
    const found = (await query.execute()).filter(({ code, name }) =>
      fold(`${code} ${name}`).includes(fold(q)),
    );
    query = query.where('code', '=', anyOf(found.map(({ code }) => code)));
  }
  return pageOf(db, query, request);
}

/** Whether `code` is `root` or a unit under it. */
export async function isWithin(
  { db }: Services,
  code: string | null,
  root: string,
): Promise<boolean> {
  const { rows } = await sql`select where ${code} = any(units_under(${root}))`.execute(db);
  return rows.length > 0;
}
