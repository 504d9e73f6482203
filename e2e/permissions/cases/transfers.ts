import { PGR } from '../../../core/identity/units/units.ts';
import { requestTransfer } from '../../../core/workforce/transfers/move.ts';
import { fallenOfTransfers } from '../../../core/workforce/transfers/waiting.ts';
import { byId, type Case } from '../case.ts';
import { CLERKS, contractorBeside, READERS, unitOf } from '../contractors.ts';

const anIncomingTransfer: Case['on'] = async (target, testbed) => {
  const { id: accountId } = await testbed.person({ unit: 'PR-TO', kind: 'terceirizado' });
  const toUnitCode = unitOf(target);
  const { id } = await requestTransfer(testbed.system, { accountId, toUnitCode });
  // With no clerk in the unit, it would be security's to answer.
  if ((await fallenOfTransfers(testbed.services, [id])).has(id))
    await testbed.operator(toUnitCode === PGR ? 'ADMINISTRATION' : 'REGISTRAR', toUnitCode);
  return { id };
};

export const cases: Case[] = [
  { query: '{ transfers { total } }', allowed: READERS },
  {
    query: 'mutation ($id: ID!) { requestTransfer(accountId: $id, toUnitCode: "PR-TO") { id } }',
    allowed: CLERKS,
    on: async (target, testbed) => byId(await contractorBeside(target, testbed)),
  },
  {
    query: 'mutation ($id: ID!) { acceptTransfer(id: $id) { id } }',
    allowed: CLERKS,
    on: anIncomingTransfer,
  },
  {
    query: 'mutation ($id: ID!) { declineTransfer(id: $id, note: "Sem vaga") { id } }',
    allowed: CLERKS,
    on: anIncomingTransfer,
  },
];
