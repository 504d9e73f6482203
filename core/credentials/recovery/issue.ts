import { isPersonal } from '../../identity/accounts/kinds.ts';
import {
  notSelf,
  notWhen,
  securityIfPrivileged,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import type { IssuedCode } from '../../identity/one-time-codes/codes.ts';
import { authorizeCode, issueCode } from '../../identity/one-time-codes/issue-code.ts';
import { commit } from '../../platform/commit.ts';
import { requiredText } from '../../platform/common/input.ts';
import type { Context } from '../../platform/context.ts';
import { recoveryCodeIssued } from './events.ts';

export const recoveryRule: AccountRule = {
  permission: 'recovery:issue',
  objections: [
    notSelf({ pt: 'Ninguém recupera a própria conta.', en: 'Nobody recovers their own account.' }),
    securityIfPrivileged,
    stillInDirectory,
    notWhen(({ kind }) => !isPersonal(kind), {
      pt: 'Ninguém escolhe a senha de uma conta técnica: a Segurança da Informação gera um novo segredo.',
      en: 'Nobody chooses a technical account’s password: Information Security generates a new secret.',
    }),
    notWhen(({ holdKinds }) => holdKinds.includes('DEPARTURE'), {
      pt: 'Esta pessoa foi desligada. Se foi engano, reverta o desligamento antes.',
      en: 'This person has left. If that was a mistake, reverse the departure first.',
    }),
    notWhen(({ status }) => status === 'DISABLED_IN_DIRECTORY', {
      pt: 'Esta conta foi desabilitada com outra ferramenta, e uma nova senha não a reabre.',
      en: 'This account was disabled with another tool, and a new password does not reopen it.',
    }),
  ],
};

/** The code goes to the person, who chooses a password that the operator never sees (Art. 14 VI). */
export async function issueRecoveryCode(
  context: Context,
  accountId: string,
  howChecked: string,
): Promise<IssuedCode> {
  const { permit, account } = await authorizeCode(context, 'recovery', accountId);
  const identityCheck = requiredText('identityCheck', howChecked);
  return commit(permit, (change) => {
    change.audit(recoveryCodeIssued, account, { identityCheck });
    return issueCode(change, account.id, 'recovery', change.policy.recoveryCodeMinutes);
  });
}
