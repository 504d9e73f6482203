import { orderEntry } from '../../enforcement/reconcile/entry-orders.ts';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { isOutsider, isPersonal } from '../../identity/accounts/kinds.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { lockRegistration } from '../../identity/accounts/logins.ts';
import {
  authorizeAccount,
  notSelf,
  notWhen,
  objectionTo,
  securityIfPrivileged,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { auditingDenial } from '../departures/denials.ts';
import { authorizeContract, lockContractInForce } from './contracts.ts';
import { personReadmitted } from './events.ts';
import {
  accountsByCpf,
  hasLeft,
  place,
  reopen,
  validPlacement,
  type PlacementInput,
} from './register.ts';

interface Readmission extends PlacementInput {
  accountId: string;

  /** None for a member, staff or intern, who keeps the kind and unit that the directory shows. */
  contractId?: Maybe<string>;
  identityCheck: string;
}

export const readmitRule: AccountRule = {
  permission: 'account:readmit',
  objections: [
    notSelf({ pt: 'Ninguém readmite a própria conta.', en: 'Nobody readmits their own account.' }),
    securityIfPrivileged,
    notWhen((account) => !hasLeft(account), {
      pt: 'Esta conta está em uso: não foi cancelada nem removida do diretório.',
      en: 'This account is in use: it was neither cancelled nor removed from the directory.',
    }),
    notWhen(({ kind, cpf, erasedAt }) => !isPersonal(kind) || !cpf || !!erasedAt, {
      pt: 'Só se readmite a conta de uma pessoa com CPF. O Gestor Cadastral pode cadastrar uma conta nova.',
      en: 'Only the account of a person with a CPF is readmitted. The registrar can register a new one.',
    }),
  ],
};

/** A return that a registrar may not make. It gives no code, and ends no hold but the departure. */
export async function readmitPerson(context: Context, input: Readmission): Promise<Account> {
  const { permit, account: known } = await authorizeAccount(context, readmitRule, input.accountId);
  const found = input.contractId
    ? await authorizeContract(context, 'account:readmit', input.contractId)
    : null;
  const identityCheck = requiredText('identityCheck', input.identityCheck);

  const readmitted = commit(permit, async (change) => {
    const contract = found && (await lockContractInForce(change, found.contract.id));
    const placement = contract && (await validPlacement(change, contract, input));
    await lockRegistration(change);
    const account = await lockAccount(change, known.id);
    const objection = objectionTo(readmitRule, account, change.actor);
    if (objection) throw objection;
    await refuseSecondAccount(change, account.cpf ?? '');
    change.audit(personReadmitted, account, { identityCheck }, contract?.id);
    if (!contract || !placement) return reopenAsStaff(change, account);
    await reopen(change, account, placement);
    await place(change, contract, account.id, placement, true);
  });
  await auditingDenial(permit, readmitRule.permission, known, readmitted);
  await awaitDirectory(context, known.id);
  return requireAccount(context, known.id);
}

async function refuseSecondAccount(change: Change, cpf: string): Promise<void> {
  const accounts = (await accountsByCpf(change, [cpf])).get(cpf) ?? [];
  if (accounts.every(hasLeft)) return;
  throw conflict({
    pt: 'Este CPF já tem outra conta em uso.',
    en: 'This CPF has another account in use.',
  });
}

/** A departure follows the CPF, so it also bars the entry that another tool makes when the person is hired. */
async function reopenAsStaff(change: Change, account: Account): Promise<void> {
  const { id, kind, unitCode } = account;
  if (isOutsider(account) || kind === 'UNKNOWN' || !unitCode || account.removedAt) {
    throw badInput('contractId', {
      pt: 'Escolha o contrato. Sem ele, só se readmite quem consta no diretório como membro, servidor ou estagiário de uma unidade.',
      en: 'Choose the contract. Without one, only someone whom the directory shows as a member, staff or intern of a unit is readmitted.',
    });
  }
  await reopen(change, account, { kind, unitCode });
  await orderEntry(change, [id], { action: 'OPEN', kind, unitCode, fresh: true });
}
