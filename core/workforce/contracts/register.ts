import { orderEntry } from '../../enforcement/reconcile/entry-orders.ts';
import {
  accountsById,
  requireAccount,
  selectAccounts,
  type Account,
} from '../../identity/accounts/account.ts';
import { isOutsider, type AccountKind } from '../../identity/accounts/kinds.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { lockRegistration, unusedLogin } from '../../identity/accounts/logins.ts';
import { insertAccountWithoutEntry } from '../../identity/accounts/new-account.ts';
import { checkPrivilege } from '../../identity/accounts/privilege.ts';
import { requireUnit } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import type { Day } from '../../platform/common/days.ts';
import { requiredCpf } from '../../platform/common/documents.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput, conflict, forbidden } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { can } from '../../platform/permissions/scope.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { cpfOf, validName } from '../corrections/correct.ts';
import { lookalikesOf } from '../corrections/lookalikes.ts';
import { auditingDenial } from '../departures/denials.ts';
import { currentDepartures } from '../departures/departure.ts';
import { closeForReturn } from '../departures/return.ts';
import { activate, type Activation } from './activation.ts';
import { authorizeContract, lockContractInForce } from './contracts.ts';
import { engage, requireCoverage, validLastDay } from './engage.ts';
import { personRegistered } from './events.ts';
import { barOfName, barToReturn } from './returns.ts';
import type { Contract } from './tables.ts';

export interface PlacementInput {
  lastDay?: Maybe<Day>;
  kind?: Maybe<AccountKind>;
  unitCode?: Maybe<string>;
}

export interface PersonInput extends PlacementInput {
  name: string;
  cpf: string;
  /** The registrar has seen the accounts with no CPF that resemble the name, and none is this person's. */
  isAnotherPerson?: Maybe<boolean>;
}

interface Placement {
  kind: AccountKind;
  unitCode: string;
  lastDay: Day;
}

interface Identity {
  name: string;
  cpf: string;
  kind: AccountKind;
  unitCode: string;
}

export function hasLeft({ status }: Account): boolean {
  return status === 'CANCELLED' || status === 'REMOVED_FROM_DIRECTORY';
}

/** Every account with each CPF, in any unit: those still in use first, then the latest seen. */
export async function accountsByCpf(
  services: Services,
  cpfs: string[],
): Promise<Map<string, Account[]>> {
  const query = selectAccounts(services)
    .where((eb) => eb('cpf', '=', anyOf(cpfs)).or('orderedCpf', '=', anyOf(cpfs)))
    .orderBy('observedAt', 'desc');
  const known = await query.execute();
  // An account that was succeeded has handed its holds over, so its successor answers for it.
  const successors = await accountsById(
    services,
    known.flatMap(({ removedAt, succeededBy }) => (removedAt && succeededBy) || []),
  );
  const current = (account: Account): Account =>
    (account.removedAt && successors.get(account.succeededBy ?? '')) || account;
  return new Map(
    [...groupBy(known, (account) => cpfOf(account) ?? '')].map(([cpf, accounts]) => [
      cpf,
      [...indexBy(accounts.map(current), ({ id }) => id).values()].sort(
        (a, b) => Number(hasLeft(a)) - Number(hasLeft(b)),
      ),
    ]),
  );
}

export async function registerPerson(
  context: Context,
  contractId: string,
  input: PersonInput,
): Promise<Activation> {
  const { permit, contract } = await authorizeContract(context, 'contract:manage', contractId);
  const registered = commit(permit, async (change) => {
    const { account, returning } = await admit(
      change,
      await lockContractInForce(change, contract.id),
      input,
    );
    return { ...(await activate(change, account)), returning };
  });
  const activation = await auditingDenial(permit, 'contract:manage', contract, registered);
  await awaitDirectory(context, activation.account.id);
  return { ...activation, account: await requireAccount(context, activation.account.id) };
}

/** Gives a person an account with no access, on a locked contract. One CPF is one person. */
export async function admit(
  change: Change,
  contract: Contract,
  input: PersonInput,
): Promise<{ account: Account; returning: boolean }> {
  const name = validName(input.name);
  const cpf = requiredCpf('cpf', input.cpf);
  const placement = await validPlacement(change, contract, input);
  const { kind, unitCode } = placement;

  await lockRegistration(change);
  const [known] = (await accountsByCpf(change, [cpf])).get(cpf) ?? [];
  if (known) await reopen(change, await lockReturning(change, known.id, name), placement);
  else if (!input.isAnotherPerson) await refuseLookalikes(change, contract, name);
  const id = known?.id ?? (await newAccount(change, { name, cpf, kind, unitCode }));
  return { account: await place(change, contract, id, placement, !!known), returning: !!known };
}

export async function validPlacement(
  change: Change,
  contract: Contract,
  input: PlacementInput,
): Promise<Placement> {
  const kind = input.kind ?? 'CONTRACTOR';
  const unitCode = input.unitCode || contract.unitCode;
  if (!isOutsider({ kind })) {
    throw badInput('kind', {
      pt: 'Aqui só se cadastram terceirizados, fornecedores e pessoas sem vínculo direto.',
      en: 'Only contractors, suppliers and others with no direct tie are registered here.',
    });
  }
  const { timeZone } = await requireUnit(change, 'unitCode', unitCode);
  await requireCoverage(change, 'unitCode', contract, unitCode);
  return { kind, unitCode, lastDay: validLastDay(contract, input.lastDay, change.now, timeZone) };
}

/** Orders the entry of a new or reopened account, and puts it on the contract. */
export async function place(
  change: Change,
  contract: Contract,
  id: string,
  { kind, unitCode, lastDay }: Placement,
  returning: boolean,
): Promise<Account> {
  await orderEntry(change, [id], { action: 'OPEN', kind, unitCode, fresh: true });
  const account = await requireAccount(change, id);
  change.audit(personRegistered, account, { returning }, contract.id);
  await engage(change, contract, [{ account, lastDay }]);
  return account;
}

/** A second account would be cancelled at the departure, and the first would keep its access. */
async function refuseLookalikes(change: Change, contract: Contract, name: string): Promise<void> {
  const logins = (await lookalikesOf(change, contract, name))
    .slice(0, 5)
    .map(({ login }) => login)
    .join(', ');
  if (!logins) return;
  throw badInput('name', {
    pt: `Esta pessoa pode já ter uma conta, sem CPF: ${logins}. Use essa conta, ou confirme que é outra pessoa.`,
    en: `This person may have an account already, with no CPF: ${logins}. Use that account, or confirm that this is another person.`,
  });
}

/** The row comes first. The entry that a worker creates is then matched to it, by login and CPF. */
async function newAccount(change: Change, identity: Identity): Promise<string> {
  const login = await unusedLogin(change, identity.name);
  return insertAccountWithoutEntry(change, { ...identity, login });
}

/** The account of someone who left, if a registrar may reopen it under this name. */
async function lockReturning(change: Change, id: string, name: string): Promise<Account> {
  const locked = await lockAccount(change, id);
  if (!hasLeft(locked)) throw badInput('cpf', alreadyHere(change, locked));
  const account = await checkPrivilege(change, locked);
  const notice = (await currentDepartures(change, [id])).get(id);
  const bar = barToReturn(account, notice) ?? barOfName(name, account.name);
  if (bar) throw forbidden(bar);
  return account;
}

/** Ends a locked account's departure, with none of its old access. Any other hold stays. */
export async function reopen(
  change: Change,
  account: Account,
  { kind, unitCode }: Pick<Placement, 'kind' | 'unitCode'>,
): Promise<void> {
  const { id } = account;
  if (account.removedAt && account.succeededBy) {
    throw conflict({
      pt: 'Esta pessoa continua em outra conta, que tomou o lugar desta.',
      en: 'This person carries on in another account, which took the place of this one.',
    });
  }
  await closeForReturn(change, account);

  const heir = selectAccounts(change)
    .where('loginKey', '=', account.loginKey)
    .where('removedAt', 'is', null);
  if (account.removedAt && (await heir.executeTakeFirst())) {
    throw conflict({
      pt: 'O login que era desta pessoa foi dado a outra, fora do Guarita. Quem administra o diretório precisa liberá-lo antes.',
      en: 'This person’s old login was given to someone else, outside Guarita. Whoever runs the directory has to free it first.',
    });
  }
  const recreated = account.removedAt && {
    entryId: null,
    removedAt: null,
    disabled: false,
    expiresAt: null,
  };
  if (recreated) await change.db.deleteFrom('gates').where('accountId', '=', id).execute();
  await change.db
    .updateTable('accounts')
    .set({ kind, unitCode, awaitsActivation: true, fingerprint: '', ...recreated })
    .where('id', '=', id)
    .execute();
}

/** Why a CPF whose account is in use cannot be registered. It names the account only within scope. */
export function alreadyHere({ actor }: Context, account: Account): Text {
  const unit = account.unitCode ?? '—';
  if (!isOutsider(account)) {
    return {
      pt: 'Este CPF é de uma conta que não é de terceirizado, fornecedor ou pessoa sem vínculo direto.',
      en: 'This CPF belongs to an account that is not a contractor’s, a supplier’s or another outsider’s.',
    };
  }
  return can(actor, 'contract:manage', account)
    ? {
        pt: `Este CPF já tem a conta ${account.login}. Abra-a e vincule-a ao contrato.`,
        en: `This CPF has the account ${account.login}. Open it and attach it to the contract.`,
      }
    : {
        pt: `Este CPF tem uma conta ativa na unidade ${unit}. Peça a ela a transferência.`,
        en: `This CPF has an active account in ${unit}. Ask that unit for a transfer.`,
      };
}
