import { sql, type SelectQueryBuilder } from 'kysely';
import { hasGone, selectAccounts, type Account } from '../../identity/accounts/account.ts';
import { TECHNICAL_KINDS, type AccountKind } from '../../identity/accounts/kinds.ts';
import { matching } from '../../identity/accounts/search.ts';
import { after, before } from '../../platform/common/clock.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';

/** `UNKNOWN` was set with another tool, so nobody can tell its length. */
export type SecretState = 'NONE' | 'UNKNOWN' | 'CURRENT' | 'DUE_SOON' | 'OVERDUE';

/** An account of a technical kind, with its line in the register. Without one, `purpose` is null. */
export interface TechnicalAccount extends Account {
  purpose: string | null;
  responsibleId: string | null;
  usedBySystemId: string | null;
  consoleOnly: boolean;
  addresses: string[];
  secretState: SecretState;
  rotateBy: Date | null;
  needsResponsible: boolean;
  /** Addresses outside the allowed ones, from which it has bound lately. */
  strayAddresses: string[];
}

interface TechnicalFilter {
  q: string;
  kind: AccountKind;
  unitCode: string;
  needsAttention: boolean;
}

export const FIRST_REMINDER_DAYS = 30;
const STRAYS_COUNT_FOR = { days: 90 };

/** Arts. 8 §3 and 9 §1. */
const rotateBy = sql`(greatest(rotated_at, password_changed_at) + interval '8760 hours')`;

/** Every technical account that is not cancelled, as a table named `technical`. */
export function selectTechnical(
  services: Services,
): SelectQueryBuilder<Tables & { technical: TechnicalAccount }, 'technical', TechnicalAccount> {
  const now = services.clock.now();
  const all = selectAccounts(services)
    .leftJoin('technicalAccounts as line', 'line.accountId', 'accounts.id')
    .select([
      'purpose',
      'responsibleId',
      'usedBySystemId',
      sql`coalesce(console_only, false)`.as('consoleOnly'),
      sql`array(select abbrev(range::inet) from unnest(addresses) range)`.as('addresses'),
      sql`case when not awaits_activation then ${rotateBy} end`.as('rotateBy'),
      sql`case when awaits_activation then 'NONE'
        when ${rotateBy} <= ${now} then 'OVERDUE'
        when rotated_at is null or stamp is distinct from password_changed_at then 'UNKNOWN'
        when ${rotateBy} <= ${after(now, { days: FIRST_REMINDER_DAYS })} then 'DUE_SOON'
        else 'CURRENT' end`.as('secretState'),
      sql`responsible_id is null or ${hasGone('responsibleId')}`.as('needsResponsible'),
      sql`array(select host(address) from equipment_binds bind
        where bind.account_id = line.account_id and last_at > ${before(now, STRAYS_COUNT_FOR)}
          and not address <<= any(addresses) order by address)`.as('strayAddresses'),
    ])
    .where('kind', 'in', TECHNICAL_KINDS)
    .where((eb) => eb.not(hasGone('accounts.id')));
  return services.db.selectFrom(all.$castTo<TechnicalAccount>().as('technical')).selectAll();
}

export async function technicalById(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, TechnicalAccount>> {
  const found = await selectTechnical(services).where('id', '=', anyOf(ids)).execute();
  return indexBy(found, ({ id }) => id);
}

export async function listTechnicalAccounts(
  context: Context,
  request: ListRequest<TechnicalFilter>,
): Promise<Page<TechnicalAccount>> {
  const { db, actor } = await authorize(context, 'technical:read');
  const { q, kind, unitCode, needsAttention } = request.filter ?? {};
  let query = selectTechnical(context)
    .where(inScope(actor, 'technical:read', 'unitCode'))
    .where(underUnit(unitCode, 'unitCode'))
    .orderBy('search')
    .orderBy('id');
  if (q) query = query.where('id', 'in', db.selectFrom('accounts').select('id').where(matching(q)));
  if (kind) query = query.where('kind', '=', kind);
  if (needsAttention) {
    query = query.where(
      sql<boolean>`(needs_responsible or secret_state <> 'CURRENT' or stray_addresses <> '{}')`,
    );
  }
  return pageOf(db, query, request);
}
