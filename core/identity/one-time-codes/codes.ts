import { randomInt } from 'node:crypto';
import { sql, type Generated } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';

/** What a code lets its holder do: set a password, or enrol a second factor. */
export type Purpose = 'password' | 'second-factor';

declare module '../../platform/database/database.ts' {
  interface Tables {
    oneTimeCodes: {
      accountId: string;
      purpose: Purpose;
      digest: string;
      attempts: Generated<number>;
      expiresAt: Date;
    };
  }
}

export interface IssuedCode {
  code: string;
  expiresAt: Date;
}

/** A code that was checked and is not spent yet. */
export interface OpenCode {
  accountId: string;
  purpose: Purpose;
  digest: string;
}

/** Crockford's Base32: nothing that sounds or looks like something else. Twelve make 60 bits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const MAX_ATTEMPTS = 5;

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

/** Voids the account's earlier code for the same purpose. Only a digest is stored. */
export async function issueCode(
  change: Change,
  accountId: string,
  purpose: Purpose,
  minutes: number,
): Promise<IssuedCode> {
  const code = randomCode();
  const expiresAt = after(change.now, { minutes });
  const fresh = { digest: digestOf(change, accountId, code), attempts: 0, expiresAt };
  await change.db
    .insertInto('oneTimeCodes')
    .values({ accountId, purpose, ...fresh })
    .onConflict((conflict) => conflict.columns(['accountId', 'purpose']).doUpdateSet(fresh))
    .execute();
  return { code, expiresAt };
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
    .returning(['accountId', 'purpose', 'digest'])
    .executeTakeFirst();
  return code && digests.includes(code.digest) ? code : null;
}

/** False if the code was spent or voided since it was checked. */
export async function spendCode({ db }: Change, code: OpenCode): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('oneTimeCodes')
    .where((eb) => eb.and(code))
    .executeTakeFirst();
  return numDeletedRows > 0;
}

/** When each account's open password code expires. */
export async function passwordCodeExpiries(
  { db, clock }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Date>> {
  const codes = await db
    .selectFrom('oneTimeCodes')
    .select(['accountId', 'expiresAt'])
    .where('accountId', '=', anyOf(accountIds))
    .where('purpose', '=', 'password')
    .where('attempts', '<', MAX_ATTEMPTS)
    .where('expiresAt', '>', clock.now())
    .execute();
  return new Map(codes.map(({ accountId, expiresAt }) => [accountId, expiresAt]));
}
