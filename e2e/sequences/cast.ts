import type { Role } from '../../core/platform/permissions/permissions.ts';
import type { Api } from '../support/api.ts';
import { systemScene } from '../support/catalogue.ts';
import { contractorScene, documentOf } from '../support/contractors.ts';
import { inDays } from '../support/rosters.ts';
import type { Testbed } from '../support/testbed.ts';
import { CLERKS, type Part, type Party } from './model.ts';

export type Cast = Awaited<ReturnType<typeof newCast>>;
export type Caller = Party & { name: string; api: Pick<Api, 'request'>; contractId?: string };

/** Each part that is played alone, and its unit. A new role needs a line here. */
export const UNITS: Record<Part, string | null> = {
  HELPDESK: null,
  REGISTRAR: 'PR-SP',
  ADMINISTRATION: 'PGR',
  OWNER: null,
  SECURITY: null,
  AUDITOR: null,
  ADMIN: null,
  TOKEN: null,
};

const NEW_TOKEN = `mutation ($lastDay: Date!) {
  createApiToken(name: "Integração", scopes: [BLOCK, DEPARTURE], lastDay: $lastDay) { secret }
}`;

/** The colleagues, who do the ordinary work in every sequence, and a way to make more callers. */
export async function newCast(testbed: Testbed) {
  const { terms } = await contractorScene(testbed);

  async function operator(part: Role, name: string, unit = UNITS[part]) {
    const person = await testbed.operator(part, unit);
    const input = terms({ unitCode: unit });
    const made = CLERKS.includes(part)
      ? await person.api.send(documentOf('createContract'), { input })
      : null;
    return { ...person, part, unit, name, person, contractId: made?.createContract.id };
  }

  const owner = await operator('OWNER', 'the owner');
  const security = await operator('SECURITY', 'security');
  const clerk = await operator('REGISTRAR', 'the PR-SP clerk');
  const colleagues: Caller[] = [
    owner,
    security,
    await operator('HELPDESK', 'helpdesk'),
    await operator('ADMIN', 'the admin'),
    clerk,
    await operator('REGISTRAR', 'the PR-RJ clerk', 'PR-RJ'),
    await operator('ADMINISTRATION', 'the PGR clerk'),
  ];

  const { createApiToken } = await security.api.send(NEW_TOKEN, { lastDay: inDays(testbed, 30) });
  const headers = { authorization: `Bearer ${createApiToken.secret}` };
  const token: Caller = {
    id: 'token',
    part: 'TOKEN',
    unit: null,
    name: 'TOKEN',
    api: { request: (query, variables) => testbed.anonymous().request(query, variables, headers) },
  };

  /** Its READ conflicts with that of each sequence's own system. */
  const rival = await systemScene(testbed, { owner: owner.person });
  return { operator, owner, security, clerk, colleagues, token, rival };
}
