import { sql, type RawBuilder } from 'kysely';
import { standings } from '../../credentials/password-age/standing.ts';
import { statusAt } from '../../identity/accounts/account.ts';
import { before } from '../../platform/common/clock.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';

/** Rows of `bar`, `unit_code` and `system_id`: one for each thing counted. */
type Things = RawBuilder<unknown>;

export interface Chart {
  id: string;
  title: Text;
  permission: Permission;
  /** The bars, numbered from 0. Without them there is one for each unit. */
  bars?: Text[];
  things(services: Services): Things | Promise<Things>;
}

/** The number of the bar: how many of `edges` are at or below the value. */
const bucket = (value: unknown, edges: number[]): RawBuilder<unknown> =>
  sql`width_bucket((${value})::float, ${edges}::float[])::text bar`;

const daysBetween = (from: unknown, to: unknown): RawBuilder<unknown> =>
  sql`extract(epoch from ${to}::timestamptz - ${from}::timestamptz) / 86400`;

const AHEAD: Text[] = [
  { pt: 'Em 7 dias', en: 'Within 7 days' },
  { pt: 'De 8 a 30 dias', en: 'In 8 to 30 days' },
  { pt: 'De 31 a 90 dias', en: 'In 31 to 90 days' },
];
const AHEAD_EDGES = [7, 30, 90];

export const CHARTS: Chart[] = [
  {
    id: 'time-to-block',
    title: {
      pt: 'Tempo até o bloqueio comprovado, em 90 dias',
      en: 'Time to a proven block, over 90 days',
    },
    permission: 'hold:read',
    bars: [
      { pt: 'Até 0,1 s', en: 'Up to 0.1 s' },
      { pt: 'Até 1 s', en: 'Up to 1 s' },
      { pt: 'Até 1 min', en: 'Up to 1 min' },
      { pt: 'Mais, ou sem prova', en: 'More, or unproven' },
    ],
    things: ({ clock }) => sql`
      select ${bucket(sql`coalesce(extract(epoch from verified_at - recorded_at), 60)`, [0.1, 1, 60])},
        unit_code, null::uuid system_id
      from holds join accounts on accounts.id = account_id
      where holds.kind = 'COMPROMISE' and recorded_at > ${before(clock.now(), { days: 90 })}`,
  },
  {
    id: 'departures-due',
    title: { pt: 'Desligamentos previstos', en: 'Departures due' },
    permission: 'departure:read',
    bars: AHEAD,
    things: ({ clock }) => sql`
      select ${bucket(daysBetween(clock.now(), sql`ends_at`), AHEAD_EDGES)}, unit_code, null::uuid system_id
      from accounts join (
        select account_id, min(ends_at) ends_at from (
          select account_id, ends_at from engagements where ended_at is null
          union all select account_id, effective_at from departures where state = 'SCHEDULED') _
        group by 1) ends on account_id = id`,
  },
  {
    id: 'late-notices',
    title: {
      pt: 'Desligamentos comunicados com atraso, em um ano',
      en: 'Departures reported late, over a year',
    },
    permission: 'departure:read',
    things: ({ clock }) => sql`
      select coalesce(unit_code, '—') bar, unit_code, null::uuid system_id from departures
      where days_late > 0 and state in ('IN_EFFECT', 'FINAL')
        and notified_at > ${before(clock.now(), { days: 365 })}`,
  },
  {
    id: 'passwords-expiring',
    title: { pt: 'Senhas a vencer', en: 'Passwords expiring' },
    permission: 'password:read-due',
    bars: [{ pt: 'Já vencidas', en: 'Already expired' }, ...AHEAD],
    async things(services: Services): Promise<Things> {
      const { query, inUse } = await standings(services);
      const days = sql`coalesce(${daysBetween(services.clock.now(), sql`term_ends_at`)}, -1)`;
      return sql`select ${bucket(days, [0, ...AHEAD_EDGES])}, unit_code, null::uuid system_id
        from ${query.where(inUse)} standing`;
    },
  },
  {
    id: 'access-ending',
    title: { pt: 'Acessos a terminar', en: 'Access ending' },
    permission: 'access:read',
    bars: AHEAD,
    things: ({ clock }) => sql`
      select ${bucket(daysBetween(clock.now(), sql`ends_at`), AHEAD_EDGES)}, unit_code, system_id
      from grants where state = 'ACTIVE' and ends_at is not null`,
  },
  {
    id: 'idle-accounts',
    title: { pt: 'Contas ativas, pelo último uso', en: 'Active accounts, by last use' },
    permission: 'account:read',
    bars: [
      { pt: 'Há até 30 dias', en: 'Within 30 days' },
      { pt: 'Há 31 a 90 dias', en: '31 to 90 days ago' },
      { pt: 'Há mais de 90 dias', en: 'Over 90 days ago' },
      { pt: 'Sem registro de uso', en: 'No use on record' },
    ],
    things: ({ clock }) => sql`
      select ${bucket(sql`coalesce(${daysBetween(sql`at`, clock.now())}, 1e6)`, [30, 90, 1e6])},
        unit_code, null::uuid system_id
      from accounts left join last_binds on account_id = id where ${statusAt(clock.now())} = 'ACTIVE'`,
  },
];
