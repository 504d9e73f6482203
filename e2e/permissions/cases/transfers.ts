import { requestTransfer } from '../../../core/workforce/transfers/move.ts';
import { byId, type Case } from '../case.ts';
import { CLERKS, contractorBeside, READERS, unitOf } from '../contractors.ts';

const anIncomingTransfer: Case['on'] = async (target, testbed) => {
  const { id: accountId } = await testbed.person({ unit: 'PR-TO', kind: 'terceirizado' });
  return byId(await requestTransfer(testbed.system, { accountId, toUnitCode: unitOf(target) }));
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
