import { proposeSystem } from '../../../core/access/proposals/propose.ts';
import { actorFor } from '../../../core/identity/roles/actor-for.ts';
import type { Role } from '../../../core/platform/permissions/permissions.ts';
import { plainLevel } from '../../support/levels.ts';
import type { Testbed, TestPerson } from '../../support/testbed.ts';
import { byId, type Case } from '../case.ts';
import { otherSystem } from '../systems.ts';

/** An edit that gives the lowest level the administrators' group. */
async function riskyEdit(testbed: Testbed) {
  const { system, input, groups } = await otherSystem(testbed);
  return {
    id: system.id,
    input: {
      ...input,
      entitlements: [plainLevel('READ', groups.ADMINISTER.id), ...input.entitlements.slice(1)],
    },
  };
}

let author: Promise<TestPerson> | undefined;

async function aProposal(testbed: Testbed) {
  const { id } = await (author ??= testbed.operator('ADMIN'));
  const edit = { ...(await riskyEdit(testbed)), justification: 'Migração' };
  return byId(
    await proposeSystem(
      { ...testbed.services, actor: await actorFor(testbed.services, id, null) },
      edit,
    ),
  );
}

const READERS: Role[] = ['SECURITY', 'AUDITOR', 'ADMIN'];

export const cases: Case[] = [
  { query: '{ catalogueProposals { total } }', allowed: READERS },
  { query: '{ catalogueProposal(id: "none") { id } }', allowed: READERS },
  {
    query: 'query ($id: ID!) { previewCatalogueProposal(id: $id) { adopted } }',
    allowed: READERS,
    variables: aProposal,
  },
  {
    query:
      'query ($id: ID, $input: SystemInput!) { previewSystem(id: $id, input: $input) { adopted } }',
    allowed: ['ADMIN'],
    variables: riskyEdit,
  },
  {
    query:
      'mutation ($id: ID, $input: SystemInput!) { proposeSystem(id: $id, input: $input, justification: "Migração") { id } }',
    allowed: ['ADMIN'],
    variables: riskyEdit,
  },
  {
    query:
      'mutation ($id: ID!) { decideCatalogueProposal(id: $id, approve: false, note: "Não") { id } }',
    allowed: ['SECURITY'],
    variables: aProposal,
  },
  {
    query: 'mutation ($id: ID!) { withdrawCatalogueProposal(id: $id) { id } }',
    allowed: ['ADMIN'],
    variables: aProposal,
  },
];
