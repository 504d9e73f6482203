import { hash, randomBytes } from 'node:crypto';
import { sql, type RawBuilder } from 'kysely';
import { mayBeSignedIn, selectAccounts, type Account } from '../../identity/accounts/account.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import { isUnconfirmed, untilConfirmed } from '../../identity/roles/after-restore.ts';
import { workingRoles } from '../../identity/roles/working-roles.ts';
import type { Change } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { anonymous, toPerson, type Actor } from '../../platform/permissions/actor.ts';
import { mustChangePassword } from '../password-age/states.ts';
import { signedIn } from './events.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    sessions: {
      /** The SHA-256 of the cookie's token. */
      id: string;
      accountId: string;
      /** Console roles work only in a login that passed the second factor. */
      secondFactor: boolean;
      /** An enrolment that this login started and has not confirmed. */
      pendingSecret: string | null;
      startedAt: Date;
      seenAt: Date;
    };
  }
}

/** How stale `seenAt` may get, so that most requests write nothing. */
const SEEN_PRECISION = { seconds: 30 };

/** Returns the token for the cookie. */
export async function openSession(
  change: Change,
  account: Account,
  secondFactor: boolean,
): Promise<string> {
  const { db, now } = change;
  const token = randomBytes(32).toString('base64url');
  const id = hash('sha256', token);
  await db
    .insertInto('sessions')
    .values({ id, accountId: account.id, secondFactor, startedAt: now, seenAt: now })
    .execute();
  const actor: Actor = { ...change.actor, kind: 'PERSON', person: toPerson(account) };
  ({ ...change, actor }).audit(signedIn, account, { secondFactor });
  return token;
}

/** Who holds `token`. The login ends if the account can no longer sign in, whoever disabled it. */
export async function authenticate(
  services: Services,
  token: string | undefined,
  address: string | null,
): Promise<Actor> {
  return token ? actorOf(services, hash('sha256', token), address) : anonymous(address);
}

export async function actorOf(
  services: Services,
  sessionId: string,
  address: string | null,
): Promise<Actor> {
  const { db, clock } = services;
  const found = await selectAccounts(services)
    .innerJoin('sessions', 'accountId', 'accounts.id')
    .select([
      'seenAt',
      'secondFactor',
      workingRoles(services).as('roles'),
      mustChangePassword.as('mustChange'),
      isUnconfirmed.as('restored'),
    ])
    .where('sessions.id', '=', sessionId)
    .where(isAlive(services))
    .executeTakeFirst();
  if (!found) return anonymous(address);

  const account = await refreshed(services, found);
  if (!mayBeSignedIn(account)) {
    await endSessions(services, account.id);
    return anonymous(address);
  }
  const now = clock.now();
  if (found.seenAt < before(now, SEEN_PRECISION)) {
    await db.updateTable('sessions').set({ seenAt: now }).where('id', '=', sessionId).execute();
  }
  // If the password has since been changed with another tool, the forced change is over.
  const mustChange =
    found.mustChange && account.passwordChangedAt?.getTime() === found.passwordChangedAt?.getTime();
  const roles = found.secondFactor && !mustChange ? found.roles : [];
  return {
    kind: 'PERSON',
    person: toPerson(account),
    roles: found.restored ? roles.map(untilConfirmed) : roles,
    mustChangePassword: mustChange,
    sessionId,
    address,
  };
}

export async function endSessions(
  { db }: Services,
  accountId: string,
  { except }: { except?: string | null } = {},
): Promise<void> {
  await db
    .deleteFrom('sessions')
    .where('accountId', '=', accountId)
    .where('id', '<>', except ?? '')
    .execute();
}

export async function forgetExpiredLogins(services: Services): Promise<void> {
  const { db, clock } = services;
  await db
    .deleteFrom('sessions')
    .where((eb) => eb.not(isAlive(services)))
    .execute();
  await db.deleteFrom('oneTimeCodes').where('expiresAt', '<=', clock.now()).execute();
}

function isAlive({ clock, policy }: Services): RawBuilder<boolean> {
  const now = clock.now();
  return sql`(seen_at > ${before(now, { minutes: policy.loginIdleMinutes })}
    and started_at > ${before(now, { hours: policy.loginMaxHours })})`;
}

/** The account behind each of these digests that is a live login. */
export function loginOwners(
  services: Services,
  digests: readonly string[],
): Promise<{ digest: string; ownerId: string }[]> {
  return services.db
    .selectFrom('sessions')
    .select(['id as digest', 'accountId as ownerId'])
    .where('id', '=', anyOf(digests))
    .where(isAlive(services))
    .execute();
}
