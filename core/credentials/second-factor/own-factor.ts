import { digestOf, randomCode } from '../../identity/one-time-codes/codes.ts';
import { commit } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { signInFirst } from '../../platform/permissions/authorize.ts';
import { confirmPassword, tellOwner, whileStillSignedIn } from '../sign-in/own-account.ts';
import { beginEnrolment } from './enrolment.ts';
import { backupCodesIssued, secondFactorRemoved } from './events.ts';
import { canChangeSecondFactor } from './totp.ts';

const BACKUP_CODES = 10;

async function confirmChangeable(
  context: Context,
  password: string,
): ReturnType<typeof confirmPassword> {
  const confirmed = await confirmPassword(context, 'password', password);
  if (await canChangeSecondFactor(context, confirmed.account)) return confirmed;
  throw conflict({
    pt: 'O segundo fator de um operador só é trocado com um código da administração do Guarita ou da Segurança da Informação.',
    en: 'An operator’s second factor is replaced only with a code from Guarita’s admin or Information Security.',
  });
}

export async function startOwnSecondFactor(
  context: Context,
  password: string,
): Promise<{ secret: string; uri: string }> {
  const { account } = await confirmChangeable(context, password);
  return beginEnrolment(context, account, null);
}

export async function removeSecondFactor(context: Context, password: string): Promise<void> {
  const { permit, account } = await confirmChangeable(context, password);
  await commit(permit, async (change) => {
    const { db } = change;
    await db
      .updateTable('sessions')
      .set({ secondFactor: false })
      .where('accountId', '=', account.id)
      .execute();
    const { numDeletedRows } = await db
      .deleteFrom('secondFactors')
      .where('accountId', '=', account.id)
      .executeTakeFirst();
    if (numDeletedRows === 0n) return;
    change.audit(secondFactorRemoved, account, {});
    await tellOwner(change, account, 'O segundo fator foi removido');
  });
}

/** Each stands in once for the authenticator's code. Only digests are stored. */
export async function newBackupCodes(context: Context, password: string): Promise<string[]> {
  const { permit, account } = await confirmPassword(context, 'password', password);
  const codes = Array.from({ length: BACKUP_CODES }, randomCode);
  return commit(permit, async (change) => {
    const login = await whileStillSignedIn(change);
    const factor = await change.db
      .updateTable('secondFactors')
      .set({ backupCodes: codes.map((code) => digestOf(change, account.id, code)) })
      .where('accountId', '=', account.id)
      .returning('endorsed')
      .executeTakeFirst();
    // Backup codes of an endorsed factor unlock console roles, so a session that has shown only the
    // password must not get them.
    if (factor?.endorsed && !login.secondFactor) throw signInFirst();
    if (!factor) {
      throw conflict({
        pt: 'Cadastre um segundo fator antes.',
        en: 'Enrol a second factor first.',
      });
    }
    change.audit(backupCodesIssued, account, {});
    await tellOwner(change, account, 'Novos códigos de reserva foram gerados');
    return codes;
  });
}
