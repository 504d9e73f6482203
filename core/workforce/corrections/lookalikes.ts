import { sql } from 'kysely';
import { selectAccounts, type Account } from '../../identity/accounts/account.ts';
import { OUTSIDE_KINDS } from '../../identity/accounts/kinds.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { addressesOf } from '../../platform/mail/outbox.ts';
import { authorizeContract } from '../contracts/contracts.ts';
import type { Contract } from '../contracts/tables.ts';
import { validName } from './correct.ts';
import { lookalikesAmong } from './likeness.ts';

/** The outsiders' accounts in use that have no CPF, in the units that a contract covers. */
export async function accountsWithoutCpf(
  services: Services,
  contract: Contract,
): Promise<Account[]> {
  const accounts = await selectAccounts(services)
    .where('cpf', 'is', null)
    .where('orderedCpf', 'is', null)
    .where('removedAt', 'is', null)
    .where('isProtected', '=', false)
    .where('kind', '=', anyOf(OUTSIDE_KINDS))
    .where(sql<boolean>`unit_code = any(units_under(${contract.unitCode}))`)
    .orderBy('search')
    .orderBy('id')
    .execute();
  return accounts.filter(({ status }) => status !== 'CANCELLED');
}

export function handlesOf(account: Account): string[] {
  return [account.login, ...addressesOf(account)];
}

/** Those of them that may be this person's, privileged ones included. */
export async function lookalikesOf(
  services: Services,
  contract: Contract,
  name: string,
): Promise<Account[]> {
  const accounts = await accountsWithoutCpf(services, contract);
  return lookalikesAmong(accounts.map((account) => ({ ...account, handles: handlesOf(account) })))(
    name,
  );
}

export async function similarAccounts(
  context: Context,
  contractId: string,
  name: string,
): Promise<Account[]> {
  const { permit, contract } = await authorizeContract(context, 'contract:manage', contractId);
  return lookalikesOf(permit, contract, validName(name));
}
