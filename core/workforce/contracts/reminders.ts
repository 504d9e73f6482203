import { requireAccount } from '../../identity/accounts/account.ts';
import { accessEnds } from '../../identity/accounts/ends.ts';
import { OUTSIDE_KINDS } from '../../identity/accounts/kinds.ts';
import { registrarsOf } from '../../identity/roles/holders.ts';
import { commit } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { endInWords } from '../departures/emails.ts';
import { contractsById, titleOf } from './contracts.ts';

/**
 * Days before the last day to send a reminder. Smallest first, so that a short engagement gets one
 * reminder and not two at once.
 */
const DAYS_AHEAD = [7, 30];

/** Tells a contract's registrars, and whoever answers for it, whose last day is near. */
export async function remindOfLastDays(permit: Permit): Promise<void> {
  await commit(permit, async (change) => {
    for (const days of DAYS_AHEAD) {
      const due = await change.db
        .updateTable('engagements')
        .from('accounts')
        .set({ remindedDays: days })
        .whereRef('accounts.id', '=', 'accountId')
        .where('kind', 'in', OUTSIDE_KINDS)
        .where('endedAt', 'is', null)
        .where('endsAt', '>', change.now)
        .where('endsAt', '<=', after(change.now, { days }))
        .where((eb) => eb('remindedDays', 'is', null).or('remindedDays', '>', days))
        .returning(['contractId', 'accountId', 'name', 'login'])
        .execute();
      const ends = await accessEnds(
        change,
        due.map(({ accountId }) => accountId),
      );
      const byContract = groupBy(due, ({ contractId }) => contractId);

      for (const contract of (await contractsById(change, [...byContract.keys()])).values()) {
        const people = byContract.get(contract.id) ?? [];
        const email = {
          subject: `Acessos terminam em até ${days} dias: contrato ${titleOf(contract)}`,
          paragraphs: [
            `O acesso destas pessoas do contrato ${titleOf(contract)} termina sozinho no fim do dia indicado:`,
            bulleted(
              people
                .map(
                  ({ accountId, name, login }) =>
                    `${name} (${login}): ${endInWords(ends.get(accountId))}`,
                )
                .sort(),
            ),
            `Se alguma continua, prorrogue o contrato ou altere o último dia dela: ${change.policy.publicUrl}/contratos/${contract.id}`,
          ],
        };
        const responsible = await requireAccount(change, contract.responsibleId);
        const registrars = await registrarsOf(change, contract.unitCode);
        const readers = registrars.filter(({ id }) => id !== responsible.id);
        if (responsible.status !== 'CANCELLED') readers.push(responsible);
        await mailEach(change, readers, email);
      }
    }
  });
}
