import { randomBytes } from 'node:crypto';
import type { Statement } from '../../core/oversight/declarations/tables.ts';
import { createTechnicalAccount } from '../../core/workforce/technical-accounts/save.ts';
import type { Testbed } from './testbed.ts';

export const CREATE_TECHNICAL = `mutation ($identity: TechnicalIdentity!, $terms: TechnicalTerms!) {
  createTechnicalAccount(identity: $identity, terms: $terms) { id addresses }
}`;
export const ROTATE = 'mutation ($id: ID!) { rotateSecret(accountId: $id) }';
export const DECLARE = `mutation ($systemId: ID!, $statement: StatementInput!) {
  declareSystem(systemId: $systemId, statement: $statement) { storage }
}`;
export const DECIDE_RISK = `mutation ($id: ID!, $accept: Boolean! = true, $reviewOn: Date!) {
  decideRisk(id: $id, accept: $accept, note: "Rede interna", reviewOn: $reviewOn) { state }
}`;

export const SOUND_STATEMENT: Statement = {
  authentication: 'DIRECTORY',
  secondFactor: true,
  individualLogins: true,
  delegation: true,
  storage: 'NONE',
  salted: false,
  encryptedTransport: true,
  maxLength: null,
};

export function technicalInput(responsibleId: string, identity = {}, terms = {}) {
  const tag = randomBytes(4).toString('hex');
  const kind = 'APPLICATION' as const;
  return {
    identity: { kind, login: `app.${tag}`, name: `Aplicação ${tag}`, unitCode: 'PGR', ...identity },
    terms: { purpose: 'O protocolo eletrônico.', responsibleId, ...terms },
  };
}

/** An application account whose entry exists, and which has no secret yet. */
export async function technicalAccount(
  testbed: Testbed,
  ...given: Parameters<typeof technicalInput>
) {
  const { identity, terms } = technicalInput(...given);
  const { id, login } = await createTechnicalAccount(testbed.system, identity, terms);
  await testbed.settled();
  return { id, login, dn: `uid=${login},${testbed.ldap.settings.peopleDn}` };
}
