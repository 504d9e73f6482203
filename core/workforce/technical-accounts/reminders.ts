import { requireAccount } from '../../identity/accounts/account.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { dayAt, formatDay } from '../../platform/common/days.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { FIRST_REMINDER_DAYS, selectTechnical, type TechnicalAccount } from './register.ts';

/**
 * Days before the deadline to send a reminder. Smallest first, so that a late start sends one email
 * and not three.
 */
const DAYS_AHEAD = [0, 7, FIRST_REMINDER_DAYS];

/** Only reminds. Replacing a secret automatically would break whatever uses it. */
export async function remindOfRotations(permit: Permit): Promise<void> {
  await commit(permit, async (change) => {
    const within = (days: number) =>
      selectTechnical(change).where('rotateBy', '<=', after(change.now, { days }));
    const lines = change.db.updateTable('technicalAccounts');
    // A secret replaced with another tool starts a new term too.
    await lines
      .set({ remindedDays: null })
      .where('remindedDays', 'is not', null)
      .where('accountId', 'not in', within(FIRST_REMINDER_DAYS).clearSelect().select('id'))
      .execute();
    for (const days of DAYS_AHEAD) {
      for (const account of await within(days).execute()) {
        const { numUpdatedRows } = await lines
          .set({ remindedDays: days })
          .where('accountId', '=', account.id)
          .where((eb) => eb('remindedDays', 'is', null).or('remindedDays', '>', days))
          .executeTakeFirst();
        if (numUpdatedRows > 0) await remind(change, account, days === 0);
      }
    }
  });
}

async function remind(change: Change, account: TechnicalAccount, isOver: boolean): Promise<void> {
  const { id, login, name, responsibleId, needsResponsible, rotateBy, timeZone } = account;
  const term = `${isOver ? 'venceu' : 'vence'} em ${formatDay(dayAt(rotateBy ?? change.now, timeZone))}`;
  const email = {
    subject: `O segredo da conta ${login} ${term}`,
    paragraphs: [
      `O segredo da conta ${login} (${name}) deve ser trocado uma vez por ano, e ${term} (arts. 8º, § 3º, e 9º, § 1º, da IN SG/MPF nº 11/2014).`,
      `Ele continua funcionando até a troca, que o responsável combina com a Segurança da Informação: ${change.policy.publicUrl}/contas/${id}`,
    ],
  };
  const readers = (await holdersOf(change, 'SECURITY', null)).filter(
    (each) => each.id !== responsibleId,
  );
  if (responsibleId && !needsResponsible) readers.push(await requireAccount(change, responsibleId));
  await mailEach(change, readers, email);
}
