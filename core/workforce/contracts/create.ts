import { accountsById, requireAccount } from '../../identity/accounts/account.ts';
import { requireUnit } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { dayAt, endOfDay, requirePlausible, type Day } from '../../platform/common/days.ts';
import { requiredCnpj, requiredProcessNumber } from '../../platform/common/documents.ts';
import { MAX_NAME_LENGTH, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { violates } from '../../platform/database/constraints.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { authorizeContract, lockContract, titleOf } from './contracts.ts';
import { contractCorrected, contractCreated } from './events.ts';
import type { Contract } from './tables.ts';

type Details = Pick<Contract, 'supplier' | 'cnpj' | 'number' | 'processNumber' | 'responsibleId'>;

export type ContractInput = Details & { unitCode: string; startsOn: Day; endsOn: Day };

const MAX_NUMBER_LENGTH = 40;

const refuseTwin = violates(
  'uniqueness',
  badInput('number', {
    pt: 'Esta unidade já tem um contrato com este número e este fornecedor.',
    en: 'This unit already has a contract with this number and this supplier.',
  }),
);

export async function createContract(context: Context, input: ContractInput): Promise<Contract> {
  const { unitCode, startsOn, endsOn } = input;
  return commit(await authorize(context, 'contract:manage', { unitCode }), async (change) => {
    const details = await validDetails(change, input);
    const { timeZone } = await requireUnit(change, 'unitCode', unitCode);
    requirePlausible('endsOn', endsOn, dayAt(change.now, timeZone));
    const endsAt = endOfDay(endsOn, timeZone);
    if (endsOn < startsOn || endsAt <= change.now) {
      throw badInput('endsOn', {
        pt: 'O fim da vigência não pode ser anterior ao início, nem já ter passado.',
        en: 'The term cannot end before it starts, or in the past.',
      });
    }
    const contract = await change.db
      .insertInto('contracts')
      .values({ ...details, unitCode, startsOn, endsOn, endsAt })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(refuseTwin);
    const detail = { contract: titleOf(contract), startsOn, endsOn };
    change.audit(contractCreated, contract, detail, contract.id);
    return contract;
  });
}

export async function updateContract(
  context: Context,
  id: string,
  input: Details,
  version?: Maybe<string>,
): Promise<Contract> {
  const { permit, contract } = await authorizeContract(context, 'contract:manage', id);
  return commit(permit, async (change) => {
    const locked = await lockContract(change, contract.id);
    refuseIfStale(versionOfContract(locked), version);
    const before = await outline(change, locked);
    const corrected = await change.db
      .updateTable('contracts')
      .set(await validDetails(change, input))
      .where('id', '=', contract.id)
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(refuseTwin);
    const after = await outline(change, corrected);
    change.audit(contractCorrected, contract, { before, after }, contract.id);
    return corrected;
  });
}

async function outline(change: Change, contract: Contract): Promise<string> {
  const { name } = await requireAccount(change, contract.responsibleId);
  return [titleOf(contract), contract.cnpj, contract.processNumber, name].join(' · ');
}

async function validDetails(change: Change, input: Details): Promise<Details & { search: string }> {
  const details = {
    supplier: requiredText('supplier', input.supplier, MAX_NAME_LENGTH),
    cnpj: requiredCnpj('cnpj', input.cnpj),
    number: requiredText('number', input.number, MAX_NUMBER_LENGTH),
    processNumber: requiredProcessNumber('processNumber', input.processNumber),
  };
  const [responsible] = (await accountsById(change, [input.responsibleId])).values();
  const isStaff = responsible?.kind === 'STAFF' || responsible?.kind === 'MEMBER';
  if (!responsible || !isStaff || responsible.removedAt || responsible.status === 'CANCELLED') {
    throw badInput('responsibleId', {
      pt: 'Quem responde por um contrato deve ser um servidor ou membro em atividade.',
      en: 'Whoever answers for a contract must be serving staff or a member.',
    });
  }
  const words = Object.values(details).join(' ');
  const search = fold(`${words} ${words.replace(/[./-]/g, '')}`);
  return { ...details, responsibleId: responsible.id, search };
}

export function versionOfContract({
  supplier,
  cnpj,
  number,
  processNumber,
  responsibleId,
}: Details): string {
  return versionOf([supplier, cnpj, number, processNumber, responsibleId]);
}
