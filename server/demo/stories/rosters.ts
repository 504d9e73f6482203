import { accountsById } from '../../../core/identity/accounts/account.ts';
import { addDays, formatDay } from '../../../core/platform/common/days.ts';
import type { Context } from '../../../core/platform/context.ts';
import { toCsv } from '../../../core/platform/spreadsheets/csv.ts';
import { listContracts } from '../../../core/workforce/contracts/contracts.ts';
import { listEngagements } from '../../../core/workforce/contracts/engagements.ts';
import type { Contract } from '../../../core/workforce/contracts/tables.ts';
import { confirmRoster, rowsToRun } from '../../../core/workforce/rosters/confirm.ts';
import { previewRoster } from '../../../core/workforce/rosters/preview.ts';
import type { Roster } from '../../../core/workforce/rosters/tables.ts';
import type { Cast } from '../cast.ts';

type Cells = (string | null)[][];

/** The contract's staff as a supplier would list it, with an earlier last day for the first. */
async function staffOf(context: Context, contract: Contract): Promise<Cells> {
  const filter = { contractId: contract.id };
  const { items } = await listEngagements(context, { filter, perPage: 100 });
  const accounts = await accountsById(
    context,
    items.map(({ accountId }) => accountId),
  );
  return items.map(({ accountId }, index) => {
    const { name = null, cpf = null } = accounts.get(accountId) ?? {};
    return [name, cpf, index === 0 ? formatDay(addDays(contract.endsOn, -10)) : null];
  });
}

function send(
  context: Context,
  { id }: Contract,
  rows: Cells,
  dayHeader = 'Último dia',
): Promise<Roster> {
  return previewRoster(context, {
    contractId: id,
    purpose: 'CURRENT_STAFF',
    fileName: 'quadro-ficticio.csv',
    bytes: Buffer.from(toCsv([['Nome', 'CPF', dayHeader], ...rows])),
  });
}

/** For each persona, a run that changed a last day, a preview that waits for an answer, and one with every outcome. */
export async function seedRosters(cast: Cast): Promise<void> {
  for (const context of [cast.registrar, cast.administration]) {
    const [first, second] = (await listContracts(context, { filter: { inForce: true } })).items;
    if (!first || !second) continue;
    const run = await send(context, first, await staffOf(context, first));
    if (rowsToRun(run) > 0) await confirmRoster(context, run);

    const staff = await staffOf(context, second);
    await send(context, second, staff, 'Término do aviso prévio');
    const [changed = [], [mistyped = null] = [], ...rest] = staff;
    // The first of the rest has a married name on the sheet, which raises a question.
    const same = rest.map(([name = null, ...cells], at) => [
      at === 0 ? `${name} Exemplo` : name,
      ...cells,
    ]);
    await send(context, second, [
      changed,
      // The last one has left.
      ...same.slice(0, -1),
      [mistyped, '123.456.789-00', null],
      ['Pessoa Fictícia de Exemplo', '111.444.777-35', null],
    ]);
  }
}
