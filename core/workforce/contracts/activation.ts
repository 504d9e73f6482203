import { selectAccounts, type Account } from '../../identity/accounts/account.ts';
import {
  isOffered,
  notWhen,
  securityIfPrivileged,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import type { IssuedCode } from '../../identity/one-time-codes/codes.ts';
import {
  authorizeCode,
  issueCode,
  wouldHoldBoth,
} from '../../identity/one-time-codes/issue-code.ts';
import { commit, type Change } from '../../platform/commit.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { MAX_PER_PAGE } from '../../platform/database/page.ts';
import { authorizeContract } from './contracts.ts';
import { engagementsOn } from './engagements.ts';
import { activationCodeIssued } from './events.ts';

export interface Activation extends IssuedCode {
  account: Account;
  returning: boolean;
}

/** It is printed, and handed over on the person's first day. */
const CODE_MINUTES = 7 * 24 * 60;

/** Once the account is in use, a code from a registrar would be a way to take it over. */
export const activationRule: AccountRule = {
  permission: 'contract:manage',
  objections: [
    notWhen(({ awaitsActivation, holdKinds }) => !awaitsActivation || holdKinds.length > 0, {
      pt: 'Esta conta já foi ativada ou está bloqueada. Uma nova senha é com o atendimento de TI.',
      en: 'This account is activated already, or blocked. A new password is for helpdesk to arrange.',
    }),
    securityIfPrivileged,
    stillInDirectory,
  ],
};

export async function activate(change: Change, account: Account): Promise<Activation> {
  change.audit(activationCodeIssued, account, {});
  const code = await issueCode(change, account.id, 'activation', CODE_MINUTES);
  return { ...code, account, returning: false };
}

export async function issueActivationCode(
  context: Context,
  accountId: string,
): Promise<Activation> {
  const { permit, account } = await authorizeCode(context, 'activation', accountId);
  return commit(permit, (change) => activate(change, account));
}

export async function issueActivationCodes(
  context: Context,
  contractId: string,
): Promise<Activation[]> {
  const { permit, contract } = await authorizeContract(context, 'contract:manage', contractId);
  return commit(permit, async (change) => {
    const ids = (await engagementsOn(change, contract.id)).map(({ accountId }) => accountId);
    const waiting = await selectAccounts(change)
      .where('id', '=', anyOf(ids))
      .where('awaitsActivation', '=', true)
      .orderBy('search')
      .limit(MAX_PER_PAGE)
      .execute();
    const activations: Activation[] = [];
    for (const account of waiting.filter((each) => isOffered(activationRule, each, change.actor))) {
      if (await wouldHoldBoth(change, account.id, 'password')) continue;
      activations.push(await activate(change, account));
    }
    return activations;
  });
}
