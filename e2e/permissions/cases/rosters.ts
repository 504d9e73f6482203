import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { previewRoster } from '../../../core/workforce/rosters/preview.ts';
import { CONFIRM, csvOf, PREVIEW } from '../../support/rosters.ts';
import type { Testbed, TestPerson } from '../../support/testbed.ts';
import type { Case } from '../case.ts';
import { CLERKS, contractBeside } from '../contractors.ts';

const allowed = CLERKS;

async function uploadNear(target: TestPerson, testbed: Testbed) {
  const bytes = csvOf([{ name: 'Ana Lima', cpf: generateCpf() }]);
  return { contractId: await contractBeside(target, testbed), purpose: 'ARRIVALS', bytes } as const;
}

async function on(target: TestPerson, testbed: Testbed) {
  const { id, fingerprint } = await previewRoster(
    testbed.system,
    await uploadNear(target, testbed),
  );
  return { id, fingerprint };
}

export const cases: Case[] = [
  { query: '{ rosters { total } }', allowed },
  { query: '{ rosterTemplate { name } }', allowed },
  { query: 'query ($id: ID!) { roster(id: $id) { state } }', allowed, on },
  { query: 'query ($id: ID!) { rosterRows(id: $id) { total } }', allowed, on },
  { query: 'query ($id: ID!) { rosterReport(id: $id) { name } }', allowed, on },
  { query: 'mutation ($id: ID!) { compareRosterAgain(id: $id) { id } }', allowed, on },
  { query: CONFIRM, allowed, on },
  {
    query:
      'mutation ($id: ID!, $fingerprint: String!) { answerRoster(id: $id, fingerprint: $fingerprint, answers: []) { id } }',
    allowed,
    on,
  },
  {
    query:
      'mutation ($id: ID!, $fingerprint: String!) { matchRosterRows(id: $id, fingerprint: $fingerprint, matches: []) { id } }',
    allowed,
    on,
  },
  { query: 'mutation ($id: ID!) { stopRoster(id: $id) { id } }', allowed, on, stopsAt: 'CONFLICT' },
  {
    query: PREVIEW,
    allowed,
    async on(target, testbed) {
      const { bytes, ...upload } = await uploadNear(target, testbed);
      return { ...upload, base64: bytes.toString('base64') };
    },
  },
];
