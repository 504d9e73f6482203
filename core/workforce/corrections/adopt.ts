import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { lockRegistration } from '../../identity/accounts/logins.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import { authorizeAccount } from '../../identity/accounts/rule.ts';
import { commit } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Day } from '../../platform/common/days.ts';
import { requiredCpf } from '../../platform/common/documents.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { authorizeContract, lockContractInForce } from '../contracts/contracts.ts';
import { attachToContract } from '../contracts/engage.ts';
import { engagementsOf } from '../contracts/engagements.ts';
import { auditingDenial } from '../departures/denials.ts';
import { correctionRule, cpfOf, recordCpf, validName } from './correct.ts';
import { lookalikesOf } from './lookalikes.ts';

interface Adoption {
  contractId: string;
  accountId: string;
  name: string;
  cpf: string;
  lastDay?: Maybe<Day>;
}

/** Registers a person with the account that they have already. It gives no code and ends no hold. */
export async function adoptAccount(context: Context, input: Adoption): Promise<Account> {
  const { account } = await authorizeAccount(context, correctionRule, input.accountId);
  const { permit, contract } = await authorizeContract(
    context,
    'contract:manage',
    input.contractId,
  );
  const [name, cpf] = [validName(input.name), requiredCpf('cpf', input.cpf)];
  const { id } = await refreshed(permit, account);
  const adopted = commit(permit, async (change) => {
    await lockContractInForce(change, contract.id);
    await lockRegistration(change);
    const isRepeat = cpfOf(await lockAccount(change, id)) === cpf;
    if (!isRepeat && !idsOf(await lookalikesOf(change, contract, name)).includes(id)) {
      throw conflict({
        pt: 'Esta conta já tem CPF, está fora das unidades do contrato ou não lembra este nome.',
        en: 'This account has a CPF already, is outside the contract’s units or does not resemble this name.',
      });
    }
    const engagement = (await engagementsOf(change, [id])).get(id);
    if (engagement && engagement.contractId !== contract.id) {
      throw conflict({
        pt: 'Esta conta está em outro contrato. Abra-a e vincule-a a este antes.',
        en: 'This account is on another contract. Open it and attach it to this one first.',
      });
    }
    await recordCpf(change, id, cpf);
    const lastDay = input.lastDay ?? undefined;
    if (!engagement || lastDay)
      await attachToContract(change, { accountId: id, contractId: contract.id, lastDay });
  });
  await auditingDenial(permit, correctionRule.permission, account, adopted);
  await awaitDirectory(context, id);
  return requireAccount(context, id);
}
