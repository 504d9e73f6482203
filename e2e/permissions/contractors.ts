import { addDays, dayAt } from '../../core/platform/common/days.ts';
import type { Role } from '../../core/platform/permissions/permissions.ts';
import { createContract } from '../../core/workforce/contracts/create.ts';
import { PROCESS } from '../support/contractors.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';

export const CLERKS: Role[] = ['REGISTRAR', 'ADMINISTRATION'];
export const READERS: Role[] = [...CLERKS, 'HELPDESK', 'SECURITY', 'AUDITOR'];

export const inAYear = ({ clock }: Testbed) => addDays(dayAt(clock.now(), 'utc'), 365);

/** The target's unit. For one that Guarita does not know: another that only national roles reach. */
export const unitOf = ({ account }: TestPerson) =>
  account.unitCode === 'UNKNOWN-UNIT' ? 'PR-AC' : (account.unitCode ?? '');

export const contractorBeside = ({ account }: TestPerson, testbed: Testbed) =>
  testbed.person({ unit: account.unitCode, kind: 'terceirizado' });

export const detailsFor = ({ id, login }: TestPerson) => ({
  supplier: 'Fictícia',
  cnpj: '12ABC34501DE35',
  number: login,
  processNumber: PROCESS,
  responsibleId: id,
});

export const termsFor = (target: TestPerson, testbed: Testbed) => ({
  ...detailsFor(target),
  unitCode: unitOf(target),
  startsOn: '2020-01-01',
  endsOn: inAYear(testbed),
});

let contracts = 0;

export async function contractBeside(target: TestPerson, testbed: Testbed): Promise<string> {
  const terms = { ...termsFor(target, testbed), number: `${++contracts}` };
  return (await createContract(testbed.system, terms)).id;
}
