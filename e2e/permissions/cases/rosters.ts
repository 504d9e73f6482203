import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { previewRoster } from '../../../core/rosters/preview.ts';
import { CONFIRM, csvOf, PREVIEW, staffedContract } from '../../support/rosters.ts';
import type { Stage, StagePerson } from '../../support/stage.ts';
import type { Case } from '../case.ts';

const allowed: Case['allowed'] = ['REGISTRAR', 'ADMINISTRATION'];

/** A contract needs a known unit, so one that no registrar here reaches stands for an unknown one. */
async function uploadNear({ account }: StagePerson, stage: Stage) {
  const unit = account.unitCode === 'UNKNOWN-UNIT' ? null : account.unitCode;
  const { contract } = await staffedContract(stage, [], unit ?? 'PR-RJ');
  const bytes = csvOf([{ name: 'Ana Lima', cpf: generateCpf() }]);
  return { contractId: contract.id, purpose: 'ARRIVALS', bytes } as const;
}

async function on(target: StagePerson, stage: Stage) {
  const { id, fingerprint } = await previewRoster(stage.system, await uploadNear(target, stage));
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
    query: PREVIEW,
    allowed,
    async on(target, stage) {
      const { bytes, ...upload } = await uploadNear(target, stage);
      return { ...upload, base64: bytes.toString('base64') };
    },
  },
];
