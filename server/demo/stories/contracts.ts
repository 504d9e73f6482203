import type { Account } from '../../../core/identity/accounts/account.ts';
import { listAccounts } from '../../../core/identity/accounts/search.ts';
import { BRASILIA } from '../../../core/platform/common/clock.ts';
import { addDays, dayAt, type Day } from '../../../core/platform/common/days.ts';
import type { Context } from '../../../core/platform/context.ts';
import { asSystem } from '../../../core/platform/permissions/permit.ts';
import { createContract } from '../../../core/workforce/contracts/create.ts';
import { attachToContract } from '../../../core/workforce/contracts/engage.ts';
import { notifyDeparture } from '../../../core/workforce/departures/notify.ts';
import { confirmDepartures } from '../../../core/workforce/departures/settle.ts';
import { requestTransfer } from '../../../core/workforce/transfers/move.ts';
import type { Cast } from '../cast.ts';

const CONTRACTS = [
  {
    by: 'registrar',
    unitCode: 'PR-SP',
    supplier: 'Limpeza Fictícia Ltda.',
    cnpj: '11.222.333/0001-81',
    days: 200,
    people: 14,
  },
  {
    by: 'registrar',
    unitCode: 'PR-SP',
    supplier: 'Vigilância Fictícia S.A.',
    cnpj: '12.ABC.345/01DE-35',
    days: 24,
    people: 7,
  },
  {
    by: 'administration',
    unitCode: 'PGR',
    supplier: 'Suporte Fictício de TI Ltda.',
    cnpj: '11.444.777/0001-61',
    days: 420,
    people: 36,
  },
  {
    by: 'administration',
    unitCode: 'PGR',
    supplier: 'Copa e Recepção Fictícias Ltda.',
    cnpj: '11.222.333/0001-81',
    days: 95,
    people: 22,
  },
] as const;

/** Days from today to each last day: two to come, and the rest told on time or late. */
const LAST_DAYS = [12, 3, null, -2, -9];

function inDays({ clock }: Context, days: number): Day {
  return addDays(dayAt(clock.now(), BRASILIA), days);
}

async function freeContractors(
  context: Context,
  unitCode: string,
  perPage: number,
): Promise<Account[]> {
  const filter = { unitCode, kind: 'CONTRACTOR', status: 'ACTIVE', withoutContract: true } as const;
  return (await listAccounts(context, { filter, perPage })).items;
}

/** Contracts with most of the contractors on them, departures in each state, and a transfer. */
export async function seedContracts(cast: Cast): Promise<void> {
  for (const [index, { by, days, people, ...details }] of CONTRACTS.entries()) {
    const context = cast[by];
    const contract = await createContract(context, {
      ...details,
      number: `${index * 7 + 3}/${inDays(context, -300).slice(0, 4)}`,
      processNumber: `1.00.000.00000${index + 1}/2025-00`,
      responsibleId: context.actor.person?.id ?? '',
      startsOn: inDays(context, -300),
      endsOn: inDays(context, days),
    });
    const staff = await freeContractors(context, contract.unitCode, people);
    for (const { id } of staff)
      await attachToContract(context, { accountId: id, contractId: contract.id });
    if (index % 2 === 0)
      await seedDepartures(context, cast.helpdesk, staff.slice(LAST_DAYS.length));
  }

  const system = asSystem(cast.helpdesk);
  for (const unitCode of ['PR-MG', 'PR-RS', 'PR-BA']) {
    await seedDepartures(
      system,
      cast.helpdesk,
      await freeContractors(system, unitCode, unitCode === 'PR-BA' ? 5 : 4),
    );
  }
  for (const { id } of await freeContractors(system, 'PR-RJ', 1)) {
    await requestTransfer(system, {
      accountId: id,
      toUnitCode: 'PR-SP',
      note: 'Mudança fictícia para São Paulo.',
    });
  }
}

async function seedDepartures(
  notifier: Context,
  helpdesk: Context,
  accounts: Account[],
): Promise<void> {
  for (const [index, days] of LAST_DAYS.entries()) {
    const accountId = accounts[index]?.id;
    if (!accountId) return;
    const lastDay = days === null ? null : inDays(notifier, days);
    const notice = await notifyDeparture(notifier, { accountId, lastDay, note: 'Saída fictícia.' });
    if (days === -2) await confirmDepartures(helpdesk, [notice.id]);
  }
}
