import { sql, type RawBuilder } from 'kysely';
import { Secret, TOTP } from 'otpauth';
import type { Account } from '../../identity/accounts/account.ts';
import { digestsOf } from '../../identity/one-time-codes/codes.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Maybe } from '../../platform/common/input.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';

export interface SecondFactor {
  accountId: string;
  /** Sealed by the cipher. */
  secret: string;
  /** The latest 30-second step whose code was accepted. No code of it or before it counts again. */
  lastStep: number;
  /** Enrolled with a code from someone else. Only then do console roles work with it. */
  endorsed: boolean;
  /** The digests of those not yet spent. */
  backupCodes: string[];
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    secondFactors: SecondFactor;
  }
}

export function newSecret(login: string): { secret: string; uri: string } {
  const totp = new TOTP({ issuer: 'Guarita', label: login, secret: new Secret({ size: 20 }) });
  return { secret: totp.secret.base32, uri: totp.toString() };
}

/** The step that `code` belongs to, if it is the present one or a neighbour. */
export function stepOf({ clock }: Services, secret: string, code: string): number | null {
  const totp = new TOTP({ secret });
  const timestamp = clock.now().getTime();
  const token = code.replace(/\s/g, '');
  const delta = /^\d{6}$/.test(token) ? totp.validate({ token, timestamp, window: 1 }) : null;
  return delta === null ? null : totp.counter({ timestamp }) + delta;
}

export async function storeSecondFactor(
  { db, cipher }: Change,
  accountId: string,
  secret: string,
  lastStep: number,
  endorsed = true,
): Promise<void> {
  const factor = { secret: cipher.seal(secret, accountId), lastStep, endorsed, backupCodes: [] };
  await db
    .insertInto('secondFactors')
    .values({ accountId, ...factor })
    .onConflict((conflict) => conflict.column('accountId').doUpdateSet(factor))
    .execute();
}

export async function secondFactorsOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, SecondFactor>> {
  const query = db
    .selectFrom('secondFactors')
    .selectAll()
    .where('accountId', '=', anyOf(accountIds));
  return indexBy(await query.execute(), ({ accountId }) => accountId);
}

/** What someone typed, read as the authenticator's code or else as a backup code. */
export interface FactorCode extends Pick<SecondFactor, 'accountId' | 'secret'> {
  step: number | null;
  digest: string;
}

export function readFactorCode(
  services: Services,
  { accountId, secret, backupCodes }: SecondFactor,
  typed: Maybe<string>,
): FactorCode {
  const step = stepOf(services, services.cipher.open(secret, accountId), typed ?? '');
  const digest = digestsOf(services, accountId, typed ?? '').find((each) =>
    backupCodes.includes(each),
  );
  return { accountId, secret, step, digest: digest ?? '' };
}

function accepting({ accountId, secret, step, digest }: FactorCode): RawBuilder<boolean> {
  const unspent = step === null ? sql`${digest} = any(backup_codes)` : sql`last_step < ${step}`;
  return sql`account_id = ${accountId} and secret = ${secret} and ${unspent}`;
}

export async function isFactorCodeOpen({ db }: Services, code: FactorCode): Promise<boolean> {
  const factor = db.selectFrom('secondFactors').select('accountId').where(accepting(code));
  return !!(await factor.executeTakeFirst());
}

/** True once for each code, even when it arrives twice at the same time. */
export async function spendFactorCode({ db }: Services, code: FactorCode): Promise<boolean> {
  const factor = db.updateTable('secondFactors').where(accepting(code));
  const spending =
    code.step === null
      ? factor.set({ backupCodes: sql`array_remove(backup_codes, ${code.digest})` })
      : factor.set({ lastStep: code.step });
  return (await spending.executeTakeFirst()).numUpdatedRows > 0;
}

/**
 * Locks the factor until `change` ends, so that it cannot be voided meanwhile. Returns false if it
 * was already voided or replaced after its code was checked.
 */
export async function holdSecondFactor(
  { db }: Change,
  accountId: string,
  sealed: string,
): Promise<boolean> {
  const factor = db.selectFrom('secondFactors').select('accountId').forShare();
  return !!(await factor.where((eb) => eb.and({ accountId, secret: sealed })).executeTakeFirst());
}

/** Seals every second factor under the present key. Returns how many there are. */
export async function resealSecondFactors({ db, cipher }: Services): Promise<number> {
  const factors = await db.selectFrom('secondFactors').select(['accountId', 'secret']).execute();
  for (const { accountId, secret } of factors) {
    await db
      .updateTable('secondFactors')
      .set({ secret: cipher.seal(cipher.open(secret, accountId), accountId) })
      .where((eb) => eb.and({ accountId, secret }))
      .execute();
  }
  return factors.length;
}

/**
 * An operator's roles depend on a second factor enrolled with a code from someone else. They cannot
 * replace that factor without a new code.
 */
export async function canChangeSecondFactor(
  services: Services,
  { id, privileged }: Account,
): Promise<boolean> {
  return !privileged || !(await secondFactorsOf(services, [id])).get(id)?.endorsed;
}

/** Removes the factor with its backup codes, and ends the logins that it gave roles. False if there was none. */
export async function voidSecondFactor({ db }: Change, accountId: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('secondFactors')
    .where('accountId', '=', accountId)
    .executeTakeFirst();
  await db
    .deleteFrom('sessions')
    .where((eb) => eb.and({ accountId, secondFactor: true }))
    .execute();
  return numDeletedRows > 0n;
}
