import { declareSystem } from '../../../core/oversight/declarations/declare.ts';
import { risksOf } from '../../../core/oversight/declarations/risks.ts';
import { systemScene } from '../../support/catalogue.ts';
import { inDays } from '../../support/rosters.ts';
import {
  CREATE_TECHNICAL,
  DECIDE_RISK,
  DECLARE,
  ROTATE,
  SOUND_STATEMENT,
  technicalAccount,
  technicalInput,
} from '../../support/technical.ts';
import { byId, csvCase, OVERSEERS, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ technicalAccounts { total } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  {
    query: CREATE_TECHNICAL,
    allowed: ['SECURITY'],
    variables: async (testbed) => technicalInput((await testbed.person()).id),
  },
  {
    query:
      'mutation ($id: ID!, $terms: TechnicalTerms!) { updateTechnicalAccount(accountId: $id, terms: $terms) { id } }',
    allowed: ['SECURITY'],
    variables: async (testbed) => ({
      id: (await testbed.person({ kind: 'aplicacao' })).id,
      terms: technicalInput((await testbed.person()).id).terms,
    }),
  },
  {
    query: ROTATE,
    allowed: ['SECURITY'],
    variables: async (testbed) =>
      byId(await technicalAccount(testbed, (await testbed.person()).id)),
  },
  { query: '{ declaredSystems { total } }', allowed: ['OWNER', 'SECURITY', 'AUDITOR', 'ADMIN'] },
  {
    // The matrix's owner does not own this system. core/oversight/compliance has the one who does.
    query: DECLARE,
    allowed: ['ADMIN'],
    variables: async (testbed) => ({
      systemId: (await systemScene(testbed)).system.id,
      statement: SOUND_STATEMENT,
    }),
  },
  {
    query: DECIDE_RISK,
    allowed: ['SECURITY'],
    async variables(testbed) {
      const { id } = (await systemScene(testbed)).system;
      await declareSystem(testbed.system, id, { ...SOUND_STATEMENT, maxLength: 8 });
      return {
        id: (await risksOf(testbed.services, [id])).get(id)?.[0]?.id,
        reviewOn: inDays(testbed, 9),
      };
    },
  },
  csvCase('technicalAccounts', ['HELPDESK', ...OVERSEERS]),
];
