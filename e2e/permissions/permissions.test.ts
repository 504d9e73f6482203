import { readdirSync } from 'node:fs';
import { buildSchema, getOperationAST, parse, type FieldNode } from 'graphql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { grantRole } from '../../core/identity/roles/manage.ts';
import { createUnit } from '../../core/identity/units/manage.ts';
import type { Role } from '../../core/platform/permissions/permissions.ts';
import { typeDefs } from '../../graph/schema.ts';
import { apiClient } from '../support/api.ts';
import { sealed } from '../support/stored.ts';
import { startTestbed, type Operator, type Testbed, type TestPerson } from '../support/testbed.ts';
import type { Case } from './case.ts';

const files = readdirSync(new URL('cases', import.meta.url));
const modules = await Promise.all(
  files.map((file) => import(`${import.meta.dirname}/cases/${file}`)),
);
const CASES: Case[] = modules.flatMap(({ cases }) => cases);

const UNITS = ['PR-SP', 'PRM-CAMPINAS', 'PR-RJ', 'PGR', 'UNKNOWN-UNIT'];
const OPERATORS: { role: Role; unit?: string; reaches: string[] }[] = [
  { role: 'HELPDESK', unit: 'PR-SP', reaches: ['PR-SP', 'PRM-CAMPINAS'] },
  { role: 'HELPDESK', unit: 'PRM-CAMPINAS', reaches: ['PRM-CAMPINAS'] },
  { role: 'HELPDESK', reaches: UNITS },
  { role: 'REGISTRAR', unit: 'PR-SP', reaches: ['PR-SP', 'PRM-CAMPINAS'] },
  { role: 'ADMINISTRATION', reaches: ['PGR'] },
  { role: 'OWNER', reaches: UNITS },
  { role: 'SECURITY', reaches: UNITS },
  { role: 'AUDITOR', reaches: UNITS },
  { role: 'ADMIN', reaches: UNITS },
];

interface Caller {
  name: string;
  who?: TestPerson;
  role?: Role;
  reaches?: string[];
  secondFactor?: boolean;
  /** Kept from case to case, until one signs in or out. */
  cookie?: string;
}

let testbed: Testbed;
const callers: Caller[] = [{ name: 'anonymous' }];

beforeAll(async () => {
  testbed = await startTestbed();
  const campinas = { name: 'Campinas', timeZone: 'America/Sao_Paulo', parentCode: 'PR-SP' };
  await createUnit(testbed.system, 'PRM-CAMPINAS', campinas);
  for (const { role, unit, reaches } of OPERATORS) {
    callers.push({
      name: `${role} ${unit ?? ''}`,
      who: await testbed.operator(role, unit),
      role,
      reaches,
    });
  }
  const mighty = await testbed.operator('SECURITY');
  await grantRole(testbed.system, { accountId: mighty.id, role: 'ADMIN' });
  callers.push(
    { name: 'no role', who: await testbed.person() },
    { name: 'no second factor', who: mighty, secondFactor: false },
  );
});
afterAll(() => testbed.close());

function operationOf({ query }: Case) {
  const definition = getOperationAST(parse(query));
  return `${definition?.operation} ${(definition?.selectionSet.selections[0] as FieldNode).name.value}`;
}

function expected({ allowed, stopsAt = 'ok' }: Case, caller: Caller, unit: string | null) {
  if (allowed === 'anyone') return stopsAt;
  if (!caller.who) return 'UNAUTHENTICATED';
  if (allowed === 'signed-in') return stopsAt;
  const inScope = !unit || caller.reaches?.includes(unit);
  return caller.role && allowed.includes(caller.role) && inScope ? stopsAt : 'FORBIDDEN';
}

async function loginOf(caller: Caller) {
  caller.cookie ??= caller.who
    ? (await testbed.signedIn(caller.who, caller.secondFactor)).cookie()
    : '';
  return apiClient(testbed.url, caller.cookie);
}

/**
 * Those who change nothing call together, before the first who does. A round shares its variables,
 * and ends with a mutation that succeeds.
 */
function roundsOf(each: Case, unit: string | null): Caller[][][] {
  const isMutation = operationOf(each).startsWith('mutation');
  const writers = callers.filter((caller) => isMutation && expected(each, caller, unit) === 'ok');
  const others = callers.filter((caller) => !writers.includes(caller));
  return [[others, writers.slice(0, 1)], ...writers.slice(1).map((writer) => [[writer]])];
}

async function deniedActors() {
  const events = (await sealed(testbed.services.db))
    .selectFrom('auditEvents')
    .select('actorId')
    .orderBy('id');
  return (await events.where('outcome', '=', 'DENIED').execute()).map(({ actorId }) => actorId);
}

test('every query and mutation has a case', () => {
  const schema = buildSchema(typeDefs.join('\n'));
  const operations = [
    ...Object.keys(schema.getQueryType()?.getFields() ?? {}).map((name) => `query ${name}`),
    ...Object.keys(schema.getMutationType()?.getFields() ?? {}).map((name) => `mutation ${name}`),
  ];
  expect(new Set(CASES.map(operationOf))).toEqual(new Set(operations));
});

test.for(CASES.map((each) => [operationOf(each), each] as const))(
  '%s admits only its roles, in their scope, and audits each denial',
  async ([, each]) => {
    const earlier = (await deniedActors()).length;
    const logins = new Map(
      await Promise.all(callers.map(async (caller) => [caller, await loginOf(caller)] as const)),
    );
    const denied: (string | undefined)[] = [];
    for (const unit of each.on ? UNITS : [null]) {
      const target = unit ? await testbed.person({ unit }) : null;
      for (const round of roundsOf(each, unit)) {
        const variables = await (target ? each.on?.(target, testbed) : each.variables?.(testbed));
        for (const together of round) {
          const calls = together.map(async (caller) => {
            const outcome =
              (await logins.get(caller)?.refusal(each.query, variables))?.code ?? 'ok';
            expect.soft(outcome, `${caller.name} on ${unit}`).toBe(expected(each, caller, unit));
            if (outcome === 'FORBIDDEN') denied.push(caller.who?.id);
          });
          await Promise.all(calls);
        }
      }
    }
    for (const [caller, api] of logins) if (api.cookie() !== caller.cookie) delete caller.cookie;
    expect((await deniedActors()).slice(earlier).sort()).toEqual(denied.sort());
  },
);

describe('scope and privilege', () => {
  const act = (operator: Operator, field: string, { id }: { id: string }) =>
    operator.api.refusal(`mutation ($id: ID!) { ${field} { __typename } }`, { id });
  const BLOCK = 'reportCompromise(accountId: $id, reason: THEFT, note: "No metrô")';
  const RECOVER = 'issueRecoveryCode(accountId: $id, identityCheck: "Crachá")';
  const SUSPEND = 'suspendAccount(accountId: $id, note: "Licença")';
  const RELEASE = 'releaseSuspension(accountId: $id)';

  test('scope filters lists, totals, searches and previews', async () => {
    const [helpdesk, security] = [
      await testbed.operator('HELPDESK', 'PR-BA'),
      await testbed.operator('SECURITY'),
    ];
    const inside = await testbed.person({ unit: 'PR-BA', name: 'Zuleica Dentro' });
    const outside = await testbed.person({
      unit: 'PR-CE',
      name: 'Zuleica Fora',
      cpf: '52998224725',
    });
    await Promise.all([act(security, BLOCK, inside), act(security, BLOCK, outside)]);
    const seen = await helpdesk.api.send(`{
      byName: accounts(filter: { q: "zuleica" }, perPage: 1) { total items { id } }
      byCpf: accounts(filter: { q: "52998224725" }) { total }
      byUnit: accounts(filter: { unitCode: "PR-CE" }) { total }
      holds(perPage: 1) { total items { account { id } } }
      theirs: holds(filter: { accountId: "${outside.id}" }) { total }
      blockPreview(logins: ["${outside.login}"]) { account { id } }
      units(filter: { permission: "hold:block" }) { items { code } }
    }`);
    expect(seen).toEqual({
      byName: { total: 1, items: [{ id: inside.id }] },
      byCpf: { total: 0 },
      byUnit: { total: 0 },
      holds: { total: 1, items: [{ account: { id: inside.id } }] },
      theirs: { total: 0 },
      blockPreview: [{ account: null }],
      units: { items: [{ code: 'PR-BA' }] },
    });
  });

  test('each role keeps its own scope, in nested fields too', async () => {
    const both = await testbed.operator('HELPDESK', 'PR-PI');
    await grantRole(testbed.system, { accountId: both.id, role: 'REGISTRAR', unitCode: 'PR-MA' });
    const target = await testbed.person({ unit: 'PR-MA' });
    await act(await testbed.operator('SECURITY'), BLOCK, target);
    const { account } = await both.api.send(
      `{ account(id: "${target.id}") { holds { kind reason note } } }`,
    );
    expect(account.holds).toEqual([{ kind: 'COMPROMISE', reason: null, note: null }]);
    expect(await act(both, SUSPEND, target)).toMatchObject({ code: 'FORBIDDEN' });
  });

  test('helpdesk blocks a privileged account, and only security gives it back', async () => {
    const [helpdesk, security] = [
      await testbed.operator('HELPDESK'),
      await testbed.operator('SECURITY'),
    ];
    const auditor = await testbed.operator('AUDITOR');
    for (const [take, giveBack] of [
      [SUSPEND, RELEASE],
      [BLOCK, RECOVER],
    ] as const) {
      expect(await act(helpdesk, take, auditor)).toBeNull();
      expect(await act(helpdesk, giveBack, auditor)).toMatchObject({ code: 'FORBIDDEN' });
      expect(await act(security, giveBack, auditor)).toBeNull();
    }
  });

  test.for([
    RECOVER,
    SUSPEND,
    RELEASE,
    'unlockAccount(accountId: $id)',
    'issueEnrolmentCode(accountId: $id, identityCheck: "Eu")',
    'grantRole(accountId: $id, role: AUDITOR)',
  ])('nobody calls %s on themselves, however the id is spelt', async (field) => {
    const self = await testbed.operator('SECURITY');
    await grantRole(testbed.system, { accountId: self.id, role: 'ADMIN' });
    expect(await act(self, field, { id: self.id.toUpperCase() })).toMatchObject({
      code: 'FORBIDDEN',
    });
    expect((await deniedActors()).at(-1)).toBe(self.id);
  });
});
