import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely';
import {
  isPrivileged,
  selectAccounts,
  statusAt,
  type Account,
} from '../../identity/accounts/account.ts';
import { TECHNICAL_KINDS } from '../../identity/accounts/kinds.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { REGULATION, type Figures } from '../passwords/figures.ts';
import { isPresentPassword, type PasswordState } from './states.ts';

/** An account with the state and the term of its password. */
export interface Standing extends Account, PasswordState {
  /** Null if nobody knows when the password was set. It is then due. */
  termEndsAt: Date | null;
}

type Query = SelectQueryBuilder<
  Tables & { state: Tables['passwordStates'] },
  'accounts' | 'state',
  Standing
>;

export interface Standings {
  /** Personal accounts. */
  query: Query;
  termEndsAt: RawBuilder<Date | null>;
  dueBy(instant: Date): RawBuilder<boolean>;
  /** Someone can sign in with the password, so its age matters. */
  inUse: RawBuilder<boolean>;
}

export function isDue({ termEndsAt }: Standing, by: Date): boolean {
  return !termEndsAt || termEndsAt <= by;
}

/** The parts of a query on password ages. The policies are few, so they are read first and written into it. */
export async function standings(services: Services): Promise<Standings> {
  const { rows } = await sql<{ units: string[] | null; systemId: string | null; figures: Figures }>`
    select units_under(unit_code) units, system_id, figures from password_policies`.execute(
    services.db,
  );
  const longest = (figure: 'maxAgeDays' | 'adminMaxAgeDays'): RawBuilder<number> => {
    const tighter = rows
      .filter(({ figures }) => figures[figure] < REGULATION[figure])
      .map(({ units, systemId, figures }) => {
        const applies = units
          ? sql`accounts.unit_code = any(${units})`
          : sql`exists (select from grants where grants.account_id = accounts.id
              and system_id = ${systemId} and grants.state <> 'ENDED')`;
        return sql`case when ${applies} then ${sql.lit(figures[figure])} end`;
      });
    return sql`least(${sql.join([sql.lit(REGULATION[figure]), ...tighter])})`;
  };
  const termEndsAt = sql<Date | null>`(greatest(accounts.password_changed_at, state.set_at) + interval '24 hours' *
    least(${longest('maxAgeDays')}, case when ${isPrivileged} then ${longest('adminMaxAgeDays')} end))`;

  const query = selectAccounts(services)
    .leftJoin('passwordStates as state', (join) => join.on(isPresentPassword))
    .select(['setAt', 'verdict', 'step', 'notifiedAt', 'changeBy', termEndsAt.as('termEndsAt')])
    .where('kind', 'not in', TECHNICAL_KINDS);
  return {
    query: query as unknown as Query,
    termEndsAt,
    dueBy: (instant) => sql`coalesce(${termEndsAt} <= ${instant}, true)`,
    inUse: sql`(not awaits_activation and ${statusAt(services.clock.now())} in ('ACTIVE', 'LOCKED_OUT'))`,
  };
}

export async function standingsOf(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, Standing>> {
  const { query } = await standings(services);
  return indexBy(
    await query.where('accounts.id', '=', anyOf(accountIds)).execute(),
    ({ id }) => id,
  );
}
