import { sql } from 'kysely';
import { sha256 } from '../../platform/audit/chain.ts';
import type { Change } from '../../platform/commit.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { fold } from '../../platform/common/text.ts';
import { anyOf } from '../../platform/database/database.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { findByLogins } from './refresh.ts';

/** Active Directory's limit for a login. */
const MAX_LENGTH = 20;
const CANDIDATES_PER_TRY = 20;
const NOT_A_SURNAME = /^(d[aeo]s?|e|filh[oa]|net[oa]|junior|sobrinh[oa])$/;

/** `maria.silva`, then her other surnames, then `maria.silva2` and so on, without end. */
export function* loginsFor(name: string): Generator<string, never> {
  const [given, ...rest] = fold(name)
    .replace(/[^a-z ]/g, '')
    .split(' ')
    .filter(Boolean);
  if (!given) {
    throw badInput('name', {
      pt: 'O nome precisa de letras do alfabeto latino, para formar o login.',
      en: 'The name needs letters of the Latin alphabet, to make a login.',
    });
  }
  const surnames = rest.filter((word) => !NOT_A_SURNAME.test(word)).reverse();
  const stems = surnames.map((surname) => `${given.slice(0, 12)}.${surname}`);
  const [stem = given] = stems;
  // A lone name is only ever numbered: bare, it could be a system's own user, such as `root`.
  yield* new Set(stems.map((each) => each.slice(0, MAX_LENGTH)));
  for (let number = 2; ; number++) yield stem.slice(0, MAX_LENGTH - `${number}`.length) + number;
}

/** One at a time, so that no two people take the same CPF or the same login. */
export async function lockRegistration({ db }: Change): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('registration'))`.execute(db);
}

/** A login that the directory does not have, and that nobody Guarita knows of ever had. */
export async function unusedLogin(change: Change, name: string): Promise<string> {
  const logins = loginsFor(name);
  for (;;) {
    const candidates = Array.from({ length: CANDIDATES_PER_TRY }, () => logins.next().value);
    const login = await firstUnused(change, candidates);
    if (login) return login;
  }
}

export async function firstUnused(change: Change, logins: string[]): Promise<string | null> {
  const known = await change.db
    .selectFrom('accounts')
    .select('loginKey')
    .where('loginKey', '=', anyOf(logins.map(loginKey)))
    .execute();
  const retired = await change.db
    .selectFrom('retiredLogins')
    .select('digest')
    .where('digest', '=', anyOf(logins.map((login) => sha256(loginKey(login)))))
    .execute();
  for (const login of logins) {
    if (retired.some(({ digest }) => digest === sha256(loginKey(login)))) continue;
    if (known.some((account) => account.loginKey === loginKey(login))) continue;
    if ((await findByLogins(change, [login]))(login).length === 0) return login;
  }
  return null;
}

/** Other systems may still give an erased person's access to their login, so nobody else gets it. */
export async function retireLogins({ db }: Change, loginKeys: string[]): Promise<void> {
  await db
    .insertInto('retiredLogins')
    .values(loginKeys.map((key) => ({ digest: sha256(key) })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
