import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startTestbed, type Operator, type Testbed } from '../../../e2e/support/testbed.ts';
import { suspendAccount } from '../../enforcement/holds/suspension.ts';
import { revokeRole } from './manage.ts';

let testbed: Testbed;
let admin: Operator;
beforeAll(async () => {
  testbed = await startTestbed();
  admin = await testbed.operator('ADMIN');
});
afterAll(() => testbed.close());

const GRANT = `mutation ($id: ID!, $role: Role!, $unit: String) {
  grantRole(accountId: $id, role: $role, unitCode: $unit) { id unit { code } grantedBy { id } }
}`;
const REVOKE = 'mutation ($id: ID!) { revokeRole(id: $id) { role } }';

describe('units, which scope the roles', () => {
  const save = (call: string, input: object = {}) =>
    admin.api.refusal(`mutation ($input: UnitInput!) { ${call} { id } }`, {
      input: { name: 'Unidade', timeZone: 'America/Manaus', ...input },
    });
  const remove = (code: string) =>
    admin.api.refusal(`mutation { deleteUnit(id: "${code}") { id } }`);

  test('the 34 managing units come ready, in Brazil’s time zones', async () => {
    const { units, found } = await admin.api.send(
      '{ units(perPage: 100) { total items { code timeZone } } found: units(filter: { q: "SAO paulo" }) { items { code } } }',
    );
    const noon = (timeZone: string) =>
      new Date('2030-01-01T12:00Z').toLocaleString('en', {
        timeZone,
        hour: 'numeric',
        hour12: false,
      });
    const at = (hour: string) =>
      units.items
        .filter(({ timeZone }: { timeZone: string }) => noon(timeZone) === hour)
        .map(({ code }: { code: string }) => code);
    expect(units.total).toBe(34);
    expect(at('07')).toEqual(['PR-AC']);
    expect(at('08')).toEqual(['PR-AM', 'PR-MS', 'PR-MT', 'PR-RO', 'PR-RR']);
    expect(at('09')).toHaveLength(28);
    expect(found.items).toEqual([{ code: 'PR-SP' }]);
  });

  test.for<[string, string, object]>([
    ['code', 'createUnit(code: " pr-sp ", input: $input)', {}],
    ['name', 'createUnit(code: "A", input: $input)', { name: ' ' }],
    ['timeZone', 'createUnit(code: "A", input: $input)', { timeZone: 'America/Brasilia' }],
    ['timeZone', 'createUnit(code: "A", input: $input)', { timeZone: '-03:00' }],
    ['parentCode', 'createUnit(code: "A", input: $input)', { parentCode: 'PR-XX' }],
    ['parentCode', 'updateUnit(id: "PR-SP", input: $input)', { parentCode: 'PR-SP' }],
    ['parentCode', 'updateUnit(id: "PGR", input: $input)', { parentCode: 'PR-SP' }],
    ['id', 'updateUnit(id: "PR-XX", input: $input)', {}],
  ])('a bad %s is refused: %s %j', async ([field, call, input]) => {
    expect(await save(call, input)).toMatchObject({ code: 'BAD_USER_INPUT', field });
  });

  test('a time zone is stored in its usual spelling', async () => {
    await save('createUnit(code: "prm-noronha", input: $input)', { timeZone: 'america/noronha' });
    expect(await admin.api.send('{ unit(id: "PRM-NORONHA") { timeZone } }')).toEqual({
      unit: { timeZone: 'America/Noronha' },
    });
  });

  test('two changes at once cannot close a circle', async () => {
    const answers = await Promise.all([
      save('updateUnit(id: "PRR1", input: $input)', { parentCode: 'PRR2' }),
      save('updateUnit(id: "PRR2", input: $input)', { parentCode: 'PRR1' }),
    ]);
    expect(answers.filter(Boolean)).toMatchObject([{ field: 'parentCode' }]);
  });

  test('a unit with accounts, roles or units under it stays', async () => {
    await testbed.person({ unit: 'PR-AL' });
    await testbed.operator('HELPDESK', 'PR-AP', { unit: 'PGR' });
    await save('createUnit(code: "PRM-TEFE", input: $input)', { parentCode: 'PR-AM' });
    for (const code of ['PGR', 'PR-AL', 'PR-AP', 'PR-AM'])
      expect(await remove(code)).toMatchObject({ code: 'CONFLICT' });
    expect([await remove('PRM-TEFE'), await remove('PR-AM')]).toEqual([null, null]);
  });
});

describe('roles', () => {
  test.for([
    ['REGISTRAR', null],
    ['REGISTRAR', 'PGR'],
    ['ADMINISTRATION', 'PR-SP'],
    ['SECURITY', 'PR-SP'],
    ['HELPDESK', 'PR-XX'],
  ])('%s cannot have the scope %s', async ([role, unit]) => {
    const { id } = await testbed.person();
    expect(await admin.api.refusal(GRANT, { id, role, unit })).toMatchObject({ field: 'unitCode' });
  });

  test('a role is held once, and starts and stops working within a login', async () => {
    const { id, api } = await testbed.operator('OWNER');
    const { grantRole } = await admin.api.send(GRANT, { id, role: 'ADMINISTRATION' });
    expect(grantRole).toMatchObject({ unit: { code: 'PGR' }, grantedBy: { id: admin.id } });
    expect(
      await admin.api.refusal(GRANT, { id, role: 'ADMINISTRATION', unit: 'PGR' }),
    ).toMatchObject({ field: 'role' });
    expect(await admin.api.refusal(GRANT, { id, role: 'OWNER' })).toMatchObject({ field: 'role' });
    expect(await api.refusal('{ accounts { total } }')).toBeNull();
    await admin.api.send(REVOKE, { id: grantRole.id });
    expect(await api.refusal('{ accounts { total } }')).toMatchObject({ code: 'FORBIDDEN' });
    expect(await admin.api.refusal(REVOKE, { id: grantRole.id })).toMatchObject({
      code: 'NOT_FOUND',
    });
  });

  test('neither a program nor a blocked account gets a role', async () => {
    const [program, blocked] = [
      await testbed.person({ kind: 'aplicacao' }),
      await testbed.person(),
    ];
    await suspendAccount(testbed.system, blocked.id, 'Licença');
    for (const { id } of [program, blocked])
      expect(await admin.api.refusal(GRANT, { id, role: 'AUDITOR' })).toMatchObject({
        code: 'CONFLICT',
      });
  });

  test('one admin who can sign in always remains', async () => {
    const roleOf = async ({ id }: Operator) =>
      (await admin.api.send(`{ account(id: "${id}") { roles { id } } }`)).account.roles[0];
    await suspendAccount(testbed.system, (await testbed.operator('ADMIN')).id, 'Licença');
    const own = await roleOf(admin);
    expect(await admin.api.refusal(REVOKE, own)).toMatchObject({ code: 'CONFLICT' });
    const other = await roleOf(await testbed.operator('ADMIN'));
    const results = await Promise.allSettled(
      [own, other].map(({ id }) => revokeRole(testbed.system, id)),
    );
    expect(results.map(({ status }) => status).toSorted()).toEqual(['fulfilled', 'rejected']);
  });
});
