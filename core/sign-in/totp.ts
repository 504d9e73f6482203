import { Secret, TOTP } from 'otpauth';
import type { Change } from '../commit.ts';
import type { Services } from '../context.ts';
import { anyOf } from '../database/database.ts';

declare module '../database/database.ts' {
  interface Tables {
    secondFactors: {
      accountId: string;
      /** Sealed by the cipher. */
      secret: string;
      /** The latest 30-second step whose code was accepted. No code of it or before it counts again. */
      lastStep: number;
    };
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
): Promise<void> {
  const factor = { secret: cipher.seal(secret, accountId), lastStep };
  await db
    .insertInto('secondFactors')
    .values({ accountId, ...factor })
    .onConflict((conflict) => conflict.column('accountId').doUpdateSet(factor))
    .execute();
}

/** The sealed secret of each account that has one. */
export async function secondFactorsOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, string>> {
  const query = db.selectFrom('secondFactors').select(['accountId', 'secret']);
  const factors = await query.where('accountId', '=', anyOf(accountIds)).execute();
  return new Map(factors.map(({ accountId, secret }) => [accountId, secret]));
}

/** True once for each code, even when it arrives twice at the same time. */
export async function spendTotp(
  services: Services,
  accountId: string,
  sealed: string,
  code: string,
): Promise<boolean> {
  const step = stepOf(services, services.cipher.open(sealed, accountId), code);
  if (step === null) return false;
  const { numUpdatedRows } = await services.db
    .updateTable('secondFactors')
    .set({ lastStep: step })
    .where('accountId', '=', accountId)
    .where('secret', '=', sealed)
    .where('lastStep', '<', step)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

/** False if the factor was voided since its code was checked. Voiding it now waits for `change`. */
export async function holdSecondFactor(
  { db }: Change,
  accountId: string,
  sealed: string,
): Promise<boolean> {
  const factor = db.selectFrom('secondFactors').select('accountId').forShare();
  return !!(await factor.where((eb) => eb.and({ accountId, secret: sealed })).executeTakeFirst());
}
