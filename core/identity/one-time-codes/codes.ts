import { randomInt } from 'node:crypto';
import { sql, type Generated, type Selectable } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import type { ActorKind } from '../../platform/permissions/actor.ts';
import type { Account } from '../accounts/account.ts';

/** What a code lets its holder do: set a password, or enrol a second factor. */
export type Purpose = 'password' | 'second-factor';

export const PURPOSES = {
  recovery: 'password',
  activation: 'password',
  enrolment: 'second-factor',
} as const satisfies Record<string, Purpose>;

export type CodeKind = keyof typeof PURPOSES;

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Who issued the code that the account's password or second factor came from. */
    credentialIssuers: { accountId: string; purpose: Purpose; issuerIds: string[] };
    oneTimeCodes: {
      accountId: string;
      purpose: Purpose;
      digest: string;
      kind: CodeKind;
      /** Null for a code from a version that did not record its issuer. */
      issuerKind: ActorKind | null;
      /** The person, then the holder whom they stood in for. */
      issuerIds: string[];
      issuedAt: Date | null;
      attempts: Generated<number>;
      expiresAt: Date;
    };
  }
}

export interface IssuedCode {
  code: string;
  expiresAt: Date;
}

/** A code that is not spent yet. */
export type OpenCode = Selectable<Tables['oneTimeCodes']>;

/** Crockford's Base32: nothing that sounds or looks like something else. Twelve make 60 bits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
export const MAX_ATTEMPTS = 5;

export function randomCode(): string {
  const group = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(32)]).join('');
  return [group(), group(), group()].join('-');
}

/** One for each encryption key, the present one's first. */
export function digestsOf({ cipher }: Services, accountId: string, typed: string): string[] {
  const code = typed.toUpperCase().replace(/[\s-]/g, '').replace(/O/g, '0').replace(/[IL]/g, '1');
  return cipher.digests(`${accountId} ${code}`);
}

export function digestOf(services: Services, accountId: string, code: string): string {
  return digestsOf(services, accountId, code)[0] as string;
}

/** One statement checks and counts, so parallel guesses get no extra tries. */
export async function checkCode(
  services: Services,
  accountId: string,
  purpose: Purpose,
  typed: string,
): Promise<OpenCode | null> {
  const digests = digestsOf(services, accountId, typed);
  const code = await services.db
    .updateTable('oneTimeCodes')
    .set({ attempts: sql`attempts + (digest <> all(${digests}))::int` })
    .where('accountId', '=', accountId)
    .where('purpose', '=', purpose)
    .where('attempts', '<', MAX_ATTEMPTS)
    .where('expiresAt', '>', services.clock.now())
    .returningAll()
    .executeTakeFirst();
  return code && digests.includes(code.digest) ? code : null;
}

/**
 * Of accounts that share a login, the one whose code this is, or else all of them. One person's
 * right code must not use up another's tries.
 */
export async function likelyHolders(
  services: Services,
  accounts: Account[],
  typed: string,
): Promise<Account[]> {
  if (accounts.length < 2) return accounts;
  const code = await services.db
    .selectFrom('oneTimeCodes')
    .select('accountId')
    .where('accountId', '=', anyOf(idsOf(accounts)))
    .where('digest', '=', anyOf(accounts.flatMap(({ id }) => digestsOf(services, id, typed))))
    .executeTakeFirst();
  return code ? accounts.filter(({ id }) => id === code.accountId) : accounts;
}

/** False if the code was spent or voided since it was checked. */
export async function spendCode({ db }: Change, code: OpenCode): Promise<boolean> {
  const { accountId, purpose, digest, issuerIds } = code;
  const { numDeletedRows } = await db
    .deleteFrom('oneTimeCodes')
    .where((eb) => eb.and({ accountId, purpose, digest }))
    .executeTakeFirst();
  if (numDeletedRows === 0n) return false;
  // Whoever knew an earlier password may have set the questionnaire, and can come back by it.
  await sql`
    insert into credential_issuers values (${accountId}, ${purpose}, ${issuerIds})
    on conflict (account_id, purpose) do update set issuer_ids = excluded.issuer_ids || array(
      select unnest(credential_issuers.issuer_ids) from questionnaires
      where account_id = excluded.account_id and excluded.purpose = 'password'
      except select unnest(excluded.issuer_ids))`.execute(db);
  return true;
}
