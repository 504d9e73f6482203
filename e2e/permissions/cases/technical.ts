import { declareSystem } from '../../../core/declarations/declare.ts';
import { risksOf } from '../../../core/declarations/risks.ts';
import { systemScene } from '../../support/catalogue.ts';
import { inDays } from '../../support/rosters.ts';
import {
  CREATE_TECHNICAL,
  DECIDE_RISK,
  DECLARE,
  ROTATE,
  SOUND_STATEMENT,
} from '../../support/technical.ts';
import { technicalAccount, technicalInput } from '../../support/technical.ts';
import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ technicalAccounts { total } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  {
    query: CREATE_TECHNICAL,
    allowed: ['SECURITY'],
    variables: async (stage) => technicalInput((await stage.person()).id),
  },
  {
    query:
      'mutation ($id: ID!, $terms: TechnicalTerms!) { updateTechnicalAccount(accountId: $id, terms: $terms) { id } }',
    allowed: ['SECURITY'],
    variables: async (stage) => ({
      id: (await stage.person({ kind: 'aplicacao' })).id,
      terms: technicalInput((await stage.person()).id).terms,
    }),
  },
  {
    query: ROTATE,
    allowed: ['SECURITY'],
    variables: async (stage) => byId(await technicalAccount(stage, (await stage.person()).id)),
  },
  { query: '{ declaredSystems { total } }', allowed: ['OWNER', 'SECURITY', 'AUDITOR', 'ADMIN'] },
  {
    // The matrix's owner does not own this system. core/compliance has the one who does.
    query: DECLARE,
    allowed: ['ADMIN'],
    variables: async (stage) => ({
      systemId: (await systemScene(stage)).system.id,
      statement: SOUND_STATEMENT,
    }),
  },
  {
    query: DECIDE_RISK,
    allowed: ['SECURITY'],
    async variables(stage) {
      const { id } = (await systemScene(stage)).system;
      await declareSystem(stage.system, id, { ...SOUND_STATEMENT, maxLength: 8 });
      return {
        id: (await risksOf(stage.services, [id])).get(id)?.[0]?.id,
        reviewOn: inDays(stage, 9),
      };
    },
  },
];
