import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { BRASILIA } from '../../core/platform/common/clock.ts';
import { addDays, dayAt } from '../../core/platform/common/days.ts';
import { createContract } from '../../core/workforce/contracts/create.ts';
import { attachToContract } from '../../core/workforce/contracts/engage.ts';
import type { Testbed } from './testbed.ts';

export const PREVIEW = `mutation ($contractId: ID!, $purpose: RosterPurpose!, $base64: String!) {
  previewRoster(contractId: $contractId, purpose: $purpose, base64: $base64) {
    id fingerprint massDeparture layout { columns { samples } }
  }
}`;
export const CONFIRM = `mutation ($id: ID!, $fingerprint: String!, $typed: String) {
  confirmRoster(id: $id, fingerprint: $fingerprint, typed: $typed) { state }
}`;

export interface Listed {
  name: string;
  cpf: string;
  lastDay?: string;
}

export const inDays = ({ clock }: Testbed, days: number) =>
  addDays(dayAt(clock.now(), BRASILIA), days);

export function csvOf(people: Listed[], header = 'Nome;CPF;Último dia') {
  const lines = people.map(({ name, cpf, lastDay = '' }) => `${name};${cpf};${lastDay}`);
  return Buffer.from([header, ...lines].join('\n'));
}

/** A contract in force, with a contractor on it for each name. */
export async function staffedContract<const Names extends string[]>(
  testbed: Testbed,
  names: Names,
  unit = 'PR-SP',
) {
  const contract = await createContract(testbed.system, {
    supplier: 'Limpeza Fictícia Ltda.',
    cnpj: '11.222.333/0001-81',
    number: `${crypto.randomUUID().slice(0, 6)}/2030`,
    processNumber: '1.00.000.007128/2014-52',
    responsibleId: (await testbed.person({ unit, kind: 'servidor' })).id,
    unitCode: unit,
    startsOn: inDays(testbed, -30),
    endsOn: inDays(testbed, 300),
  });
  async function hire(name: string) {
    const cpf = generateCpf();
    const person = await testbed.person({ name, cpf, unit, kind: 'terceirizado' });
    await attachToContract(testbed.system, { accountId: person.id, contractId: contract.id });
    return { ...person, cpf };
  }
  const staff = [];
  for (const name of names) staff.push(await hire(name));
  return { contract, staff: staff as { [At in keyof Names]: Awaited<ReturnType<typeof hire>> } };
}
