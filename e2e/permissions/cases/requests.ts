import type { AccessLevel } from '../../../core/access/catalogue/tables.ts';
import { ASK } from '../../support/catalogue.ts';
import { anywhere, byId, type Case } from '../case.ts';
import { CLERKS, READERS } from '../contractors.ts';
import { otherSystem, ownedSystem, requestBeside } from '../systems.ts';

type System = typeof ownedSystem;

const READ = 'query ($id: ID!) { accessRequest(id: $id) { id } }';
const REFUSE =
  'mutation ($id: ID!) { decideAccessRequest(id: $id, approve: false, note: "Não") { id } }';

const aRequest =
  (system: System, level?: AccessLevel): Case['on'] =>
  async (target, testbed) =>
    byId(await requestBeside(target, testbed, await system(testbed), level));

export const cases: Case[] = [
  { query: '{ accessRequests { total } }', allowed: 'signed-in' },
  { query: READ, allowed: READERS, on: aRequest(otherSystem) },
  { query: READ, allowed: [...READERS, 'OWNER'], on: aRequest(ownedSystem) },
  {
    query: ASK,
    allowed: [...CLERKS, 'HELPDESK'],
    on: async ({ account }, testbed) => ({
      accountId: (await testbed.person({ unit: account.unitCode })).id,
      entitlementId: (await otherSystem(testbed)).entitlements.READ.id,
    }),
  },
  { query: REFUSE, allowed: ['OWNER'], variables: anywhere(aRequest(ownedSystem)) },
  { query: REFUSE, allowed: [], variables: anywhere(aRequest(otherSystem)) },
  {
    query: REFUSE,
    allowed: ['SECURITY'],
    variables: anywhere(aRequest(otherSystem, 'ADMINISTER')),
  },
  {
    // No role gives it: it is for the requester and the person concerned.
    query: 'mutation ($id: ID!) { cancelAccessRequest(id: $id) { id } }',
    allowed: [],
    variables: anywhere(aRequest(ownedSystem)),
  },
];
