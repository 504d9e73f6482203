import { writePassword } from '../../credentials/passwords/write-password.ts';
import { activeHoldsOf, replacesPassword, type Hold } from '../../enforcement/holds/hold.ts';
import { releaseHold } from '../../enforcement/holds/place.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { authorizeAccount, notWhen, type AccountRule } from '../../identity/accounts/rule.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { randomPassword } from '../../platform/common/random-password.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { queueMail } from '../../platform/mail/outbox.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { secretRotated } from './events.ts';
import { technicalById } from './register.ts';
import { technicalRule } from './save.ts';

export const rotationRule: AccountRule = {
  ...technicalRule,
  objections: [
    ...(technicalRule.objections ?? []),
    notWhen(({ entryId }) => !entryId, {
      pt: 'A conta ainda não foi criada no diretório.',
      en: 'The account has not been created in the directory yet.',
    }),
  ],
};

/** Generates the secret, which is returned and never stored. It ends a block (Art. 17). */
export async function rotateSecret(context: Context, accountId: string): Promise<string> {
  const { permit, account } = await authorizeAccount(context, rotationRule, accountId);
  const { responsibleId } = (await technicalById(permit, [account.id])).get(account.id) ?? {};
  if (!responsibleId) {
    throw conflict({
      pt: 'Cadastre antes a finalidade e o responsável desta conta.',
      en: 'Register this account’s purpose and responsible person first.',
    });
  }
  const blocks = async (services: Services): Promise<Hold[]> =>
    (await activeHoldsOf(services, [account.id])).get(account.id)?.filter(replacesPassword) ?? [];
  const known = idsOf(await blocks(permit));
  async function refuseNewBlock(services: Services): Promise<void> {
    if ((await blocks(services)).every(({ id }) => known.includes(id))) return;
    throw conflict({
      pt: 'A conta acaba de ser bloqueada. Confira o motivo antes de gerar um segredo.',
      en: 'The account has just been blocked. Check why before generating a secret.',
    });
  }

  const secret = randomPassword();
  await writePassword(permit, account, secret, {
    recheck: refuseNewBlock,
    async conclude(change, entry) {
      await refuseNewBlock(change);
      await change.db
        .updateTable('technicalAccounts')
        .set({ rotatedAt: change.now, stamp: entry.passwordChangedAt, remindedDays: null })
        .where('accountId', '=', account.id)
        .execute();
      change.audit(secretRotated, account, {});
      await releaseHold(change, account, 'COMPROMISE');
      const email = {
        to: await requireAccount(change, responsibleId),
        subject: `Novo segredo da conta ${account.login}`,
        paragraphs: [
          `A Segurança da Informação gerou um novo segredo para a conta ${account.login} (${account.name}), pela qual você responde. O anterior não vale mais.`,
        ],
      };
      await queueMail(change, [email]);
    },
  });
  await awaitDirectory(context, account.id);
  return secret;
}
