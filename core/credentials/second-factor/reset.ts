import type { Account } from '../../identity/accounts/account.ts';
import {
  authorizeAccount,
  notSelf,
  securityIfPrivileged,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { commit } from '../../platform/commit.ts';
import { requiredText } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { tellOwner } from '../sign-in/own-account.ts';
import { endSessions } from '../sign-in/sessions.ts';
import { secondFactorReset } from './events.ts';
import { voidSecondFactor } from './totp.ts';

export const resetFactorRule: AccountRule = {
  permission: 'second-factor:reset',
  objections: [
    notSelf({
      pt: 'Ninguém anula o próprio segundo fator.',
      en: 'Nobody resets their own second factor.',
    }),
    securityIfPrivileged,
    stillInDirectory,
  ],
};

/** For a lost authenticator. The password stays, and is enough until the person enrols another. */
export async function resetSecondFactor(
  context: Context,
  accountId: string,
  howChecked: string,
): Promise<Account> {
  const { permit, account } = await authorizeAccount(context, resetFactorRule, accountId);
  const identityCheck = requiredText('identityCheck', howChecked);
  await commit(permit, async (change) => {
    if (!(await voidSecondFactor(change, account.id))) {
      throw conflict({
        pt: 'Esta conta não tem segundo fator.',
        en: 'This account has no second factor.',
      });
    }
    // The lost phone may be signed in.
    await endSessions(change, account.id);
    change.audit(secondFactorReset, account, { identityCheck });
    await tellOwner(change, account, 'O segundo fator foi anulado a seu pedido');
  });
  return account;
}
