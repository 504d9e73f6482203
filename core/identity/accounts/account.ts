import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely';
import { BRASILIA } from '../../platform/common/clock.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { notFound } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { isPersonal } from './kinds.ts';
import type { MirroredAccount } from './tables.ts';

export type HoldKind = 'COMPROMISE' | 'DEPARTURE' | 'SUSPENSION';

export type AccountStatus =
  | 'ACTIVE'
  | 'LOCKED_OUT'
  | 'BLOCKED'
  | 'DISABLED_IN_DIRECTORY'
  | 'CANCELLED'
  | 'REMOVED_FROM_DIRECTORY';

/** The mirror of a directory entry, with what Guarita itself knows about it. */
export interface Account extends MirroredAccount {
  id: string;
  status: AccountStatus;
  /** Registered by Guarita, and has not chosen a password yet. */
  awaitsActivation: boolean;
  passwordDiscardedAt: Date | null;
  /** When its personal data was erased. */
  erasedAt: Date | null;
  reachesPrivilege: boolean;
  vanishedAt: Date | null;
  succeededBy: string | null;
  orderedName: string | null;
  orderedCpf: string | null;
  uncorrectedName: string | null;
  /** The holds in force. */
  holdKinds: HoldKind[];
  /** Helpdesk may block it, and only security may recover it. */
  privileged: boolean;
  /** The end of a lockout that still lasts, in the directory or at the console (Art. 10). */
  lockoutEndsAt: Date | null;
  timeZone: string;
}

const activeHolds = sql`from holds where account_id = accounts.id and released_at is null`;

/** As a subquery, it is worked out once for the whole statement. */
const privilegedGroups = sql`(select privileged_group_ids())`;
/**
 * A role, a substitution, or an administrator-level group by any path, granted or not. A hold keeps
 * the privilege that the account had when it began, or blocking someone would let helpdesk recover them.
 */
export const isPrivileged = sql<boolean>`(
  accounts.reaches_privilege
  or exists (select ${activeHolds} and holds.privileged)
  or exists (select from role_assignments where account_id = accounts.id)
  or exists (select from substitutions where substitute_id = accounts.id and ended_at is null)
  or exists (select from grants where account_id = accounts.id and state <> 'ENDED'
    and (entitlement_id = any(array(select id from entitlements where privileged))
      or group_ids && ${privilegedGroups}))
  or exists (select from memberships where member_key = any(array[accounts.dn_key, accounts.login_key] || accounts.other_login_keys)
    and array[group_id] && ${privilegedGroups}))`;
const lockoutEnd = sql`greatest(
  accounts.locked_until, (select ends_at from lockouts where account_id = accounts.id))`;

/** The first reason that applies. A released account is blocked until the directory has reopened it. */
export function statusAt(now: Date): RawBuilder<AccountStatus> {
  return sql`case
    when exists (select ${activeHolds} and kind = 'DEPARTURE') then 'CANCELLED'
    when accounts.removed_at is not null then 'REMOVED_FROM_DIRECTORY'
    when exists (select ${activeHolds})
      or exists (select from gates where account_id = accounts.id and barred) then 'BLOCKED'
    when accounts.disabled or accounts.expires_at <= ${now} then 'DISABLED_IN_DIRECTORY'
    when ${lockoutEnd} > ${now} then 'LOCKED_OUT'
    else 'ACTIVE' end`;
}

/** Few accounts are locked out, and the home page lists them, so indexes find those first. */
export function hasStatus(status: AccountStatus, now: Date): RawBuilder<boolean> {
  const exactly = sql<boolean>`${statusAt(now)} = ${status}`;
  if (status !== 'LOCKED_OUT') return exactly;
  return sql`(${exactly} and accounts.id = any(array(
    select id from accounts where locked_until > ${now}
    union all select account_id from lockouts where ends_at > ${now})))`;
}

/** Every account, whoever asks. An operation adds its own check or scope. */
export function selectAccounts({
  db,
  clock,
}: Services): SelectQueryBuilder<Tables, 'accounts', Account> {
  const now = clock.now();
  return db
    .selectFrom('accounts')
    .selectAll('accounts')
    .select([
      statusAt(now).as('status'),
      sql<HoldKind[]>`array(select kind ${activeHolds})`.as('holdKinds'),
      isPrivileged.as('privileged'),
      sql<Date | null>`nullif(greatest(${lockoutEnd}, ${now}), ${now})`.as('lockoutEndsAt'),
      sql<string>`coalesce(
        (select time_zone from units where code = accounts.unit_code), ${BRASILIA})`.as('timeZone'),
    ]);
}

export async function accountsById(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, Account>> {
  const query = selectAccounts(services).where('accounts.id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

export const NO_SUCH_ACCOUNT = { pt: 'Esta conta não existe.', en: 'There is no such account.' };

export async function requireAccount(services: Services, id: string): Promise<Account> {
  const account = (await accountsById(services, [id])).get(asId(id));
  if (account) return account;
  throw notFound(NO_SUCH_ACCOUNT);
}

/** For a column of account ids: the person has left, or their entry is gone. */
export function hasGone(column: string): RawBuilder<boolean> {
  return sql`exists (select from accounts person where person.id = ${sql.ref(column)}
    and (person.removed_at is not null or exists (select from holds
      where holds.account_id = person.id and holds.kind = 'DEPARTURE' and released_at is null)))`;
}

/**
 * A lockout does not end a session, or anyone could sign a person out with five wrong passwords.
 */
export function mayBeSignedIn({ status, kind }: Account): boolean {
  return (status === 'ACTIVE' || status === 'LOCKED_OUT') && isPersonal(kind);
}

/** Wrong codes and answers never reach the directory, so a lockout may be Guarita's alone. */
export function isLockedInDirectory(
  { lockedUntil }: { lockedUntil: Date | null },
  now: Date,
): boolean {
  return !!lockedUntil && lockedUntil > now;
}
