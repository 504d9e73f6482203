import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { MAX_NAME_LENGTH, optionalText, type Maybe } from '../../platform/common/input.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { containing } from '../../platform/database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';
import { hasStatus, selectAccounts, type Account, type AccountStatus } from './account.ts';
import { OUTSIDE_KINDS, type AccountKind } from './kinds.ts';
import { checkPrivilege } from './privilege.ts';
import { refreshed } from './refresh.ts';
import { authorizeAccount } from './rule.ts';

interface AccountFilter {
  q: string;
  status: AccountStatus;
  kind: AccountKind;
  unitCode: string;
  withoutContract: boolean;
}

/** Outsiders whose access nothing would ever end. */
export const WITHOUT_AN_END = sql<SqlBool>`(accounts.kind = any(${OUTSIDE_KINDS}) and removed_at is null
  and not exists (select from engagements where account_id = accounts.id and ended_at is null)
  and not exists (select from departures where account_id = accounts.id and is_current))`;

const WHOLE_CPF = /^\d{3}\.?\d{3}\.?\d{3}-?\d{2}$/;

/**
 * The search box as a condition on `accounts`: every word, in any order. A CPF is found only whole,
 * or typing digits one by one would uncover the masked ones.
 */
export function matching(q: Maybe<string>): RawBuilder<SqlBool> {
  const text = fold(optionalText('q', q, MAX_NAME_LENGTH) ?? '');
  if (!text) return sql`true`;
  const words = text.split(' ').map((word) => sql`accounts.search like ${containing(word)}`);
  const byWords = sql<SqlBool>`(${sql.join(words, sql` and `)})`;
  if (!WHOLE_CPF.test(text)) return byWords;
  return sql`(accounts.cpf = ${text.replace(/\D/g, '')} or ${byWords})`;
}

/** The account whose whole login or matrícula was typed, and then the names that begin as typed. */
function likeliest(q: string): RawBuilder<SqlBool>[] {
  const [word = ''] = fold(q).split(' ');
  return [
    sql`(login_key = ${loginKey(q)} or ${loginKey(q)} = any(other_login_keys) or employee_number = ${q.trim()})`,
    sql`(accounts.search ^@ ${word})`,
  ];
}

export async function listAccounts(
  context: Context,
  request: ListRequest<AccountFilter>,
): Promise<Page<Account>> {
  const { db, actor, clock } = await authorize(context, 'account:read');
  const { q, status, kind, unitCode, withoutContract } = request.filter ?? {};
  let query = selectAccounts(context)
    .where(inScope(actor, 'account:read', 'unitCode'))
    .where(underUnit(unitCode, 'unitCode'))
    .where(matching(q));
  if (status) query = query.where(hasStatus(status, clock.now()));
  if (kind) query = query.where('kind', '=', kind);
  if (withoutContract) query = query.where(WITHOUT_AN_END);
  const order = ordering(request.sort, { name: 'search', login: 'loginKey', unitCode: 'unitCode' });
  const first = q && !request.sort ? likeliest(q) : [];
  return pageOf(db, query.orderBy(...order).orderBy('id', order[1]), request, first);
}

export async function getAccount(context: Context, id: string): Promise<Account | null> {
  try {
    const { account } = await authorizeAccount(context, { permission: 'account:read' }, id);
    const seen = await refreshed(context, account);
    // Otherwise the mark would outlast the membership, and keep hiding helpdesk's buttons.
    const current = seen.reachesPrivilege ? await checkPrivilege(context, seen) : seen;
    // The directory may just have said that it moved to another unit.
    await authorize(context, 'account:read', current);
    return current;
  } catch (error) {
    if (error instanceof Refusal && error.code === 'NOT_FOUND') return null;
    throw error;
  }
}
