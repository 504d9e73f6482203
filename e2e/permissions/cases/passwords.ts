import { savePolicy } from '../../../core/credentials/passwords/policies.ts';
import { byId, type Case } from '../case.ts';

/** The regulation's own figures, so that no other case meets a stricter policy. */
const POLICY = { unitCode: 'PR-AC', figures: {} };

export const cases: Case[] = [
  { query: '{ checkPassword(password: "Senha123") { met } }', allowed: 'anyone' },
  { query: '{ basePasswordFigures { minLength } }', allowed: 'anyone' },
  { query: '{ passwordPolicies { total } }', allowed: ['SECURITY', 'AUDITOR'] },
  {
    query: `mutation ($unitCode: String, $figures: PasswordFiguresInput!) {
      savePasswordPolicy(unitCode: $unitCode, figures: $figures) { id }
    }`,
    allowed: ['SECURITY'],
    variables: () => POLICY,
  },
  {
    query: 'mutation ($id: ID!) { deletePasswordPolicy(id: $id) { id } }',
    allowed: ['SECURITY'],
    variables: async (testbed) => byId(await savePolicy(testbed.system, POLICY)),
  },
  {
    query: 'mutation { changePassword(currentPassword: "antiga", newPassword: "fraca") }',
    allowed: 'signed-in',
    stopsAt: 'BAD_USER_INPUT',
  },
];
