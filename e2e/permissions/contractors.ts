import { createContract } from '../../core/contracts/create.ts';
import type { Role } from '../../core/permissions/permissions.ts';
import { PROCESS } from '../support/contractors.ts';
import type { Stage, StagePerson } from '../support/stage.ts';
import { addDays, dayAt } from '../../core/common/days.ts';

export const CLERKS: Role[] = ['REGISTRAR', 'ADMINISTRATION'];
export const READERS: Role[] = [...CLERKS, 'HELPDESK', 'SECURITY', 'AUDITOR'];

export const inAYear = ({ clock }: Stage) => addDays(dayAt(clock.now(), 'utc'), 365);

/** The target's unit. For one that Guarita does not know: another that only national roles reach. */
export const unitOf = ({ account }: StagePerson) =>
  account.unitCode === 'UNKNOWN-UNIT' ? 'PR-AC' : (account.unitCode ?? '');

export const contractorBeside = ({ account }: StagePerson, stage: Stage) =>
  stage.person({ unit: account.unitCode, kind: 'terceirizado' });

export const detailsFor = ({ id, login }: StagePerson) => ({
  supplier: 'Fictícia',
  cnpj: '12ABC34501DE35',
  number: login,
  processNumber: PROCESS,
  responsibleId: id,
});

export const termsFor = (target: StagePerson, stage: Stage) => ({
  ...detailsFor(target),
  unitCode: unitOf(target),
  startsOn: '2020-01-01',
  endsOn: inAYear(stage),
});

let contracts = 0;

export async function contractBeside(target: StagePerson, stage: Stage): Promise<string> {
  const terms = { ...termsFor(target, stage), number: `${++contracts}` };
  return (await createContract(stage.system, terms)).id;
}
