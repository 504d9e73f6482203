import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import {
  CONFIRM,
  csvOf,
  PREVIEW,
  staffedContract,
  type Listed,
} from '../../../e2e/support/rosters.ts';
import { startTestbed, type Testbed } from '../../../e2e/support/testbed.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { pendingChanges } from '../../platform/tasks/tasks.ts';
import { issueActivationCode } from '../contracts/activation.ts';
import { attachToContract } from '../contracts/engage.ts';
import { notifyDeparture } from '../departures/notify.ts';
import { confirmDepartures } from '../departures/settle.ts';
import { runChunk } from '../rosters/run.ts';
import { adoptAccount } from './adopt.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const { admin, system } = testbed;
const { api } = await testbed.operator('REGISTRAR', 'PR-SP');

const ROWS = `query ($id: ID!) { rosterRows(id: $id) { items { position outcome name sheetName question note result candidates { id } } } }`;
const MATCH = `mutation ($id: ID!, $fingerprint: String!, $matches: [RosterMatchInput!]!, $startOver: Boolean) {
  matchRosterRows(id: $id, fingerprint: $fingerprint, matches: $matches, startOver: $startOver) { id fingerprint rowsAsked }
}`;
const REGISTER = `mutation ($contractId: ID!, $input: PersonInput!) { registerPerson(contractId: $contractId, input: $input) { account { id } } }`;
const ADOPT = `mutation ($contractId: ID!, $accountId: ID!, $name: String!, $cpf: String!) {
  adoptAccount(contractId: $contractId, accountId: $accountId, name: $name, cpf: $cpf) { pendingChange { failure { message } } }
}`;
const CORRECT = `mutation ($accountId: ID!, $name: String!, $was: String) { correctName(accountId: $accountId, name: $name, was: $was) { name } }`;
const STOP = `mutation ($id: ID!) { stopRoster(id: $id) { state done } }`;

type Entry = { dn: string; password: string };
const binds = ({ dn, password }: Entry) => admin.binds(dn, password);
const cpfIn = ({ dn }: Entry) => admin.read(dn, 'brPersonCPF');
const outsider = (person: Parameters<Testbed['person']>[0]) =>
  testbed.person({ kind: 'terceirizado', unit: 'PR-SP', ...person });
const rowsOf = async ({ id }: { id: string }) => (await api.send(ROWS, { id })).rosterRows.items;
const match = async (roster: object, matches: object[], startOver = false) =>
  (await api.send(MATCH, { ...roster, matches, startOver })).matchRosterRows;

async function preview({ id }: { id: string }, purpose: string, people: Listed[]) {
  const base64 = csvOf(people).toString('base64');
  return (await api.send(PREVIEW, { contractId: id, purpose, base64 })).previewRoster;
}

async function run(roster: Record<string, unknown>) {
  await api.send(CONFIRM, roster);
  await testbed.settled();
}

async function withoutWorkers(work: () => Promise<unknown>) {
  await testbed.settled();
  await testbed.workers.stop();
  try {
    await work();
  } finally {
    await testbed.workers.start();
  }
  await testbed.settled();
}

test('a colleague’s CPF shows both names, and offboards nobody until the registrar says so', async () => {
  const { contract, staff } = await staffedContract(testbed, [
    'Ana Lima',
    'Célia Maria Dias',
    'Eva Rocha',
  ]);
  const [ana, celia, eva] = staff;
  const roster = await preview(contract, 'DEPARTURES', [
    { ...ana, name: 'Bruno Lima' },
    { ...celia, name: 'CELIA M. DIAS' },
    { ...eva, name: 'Eva Rocha Prado' },
  ]);
  expect(await rowsOf(roster)).toMatchObject([
    { outcome: 'LEFT', name: 'Célia Maria Dias', sheetName: 'CELIA M. DIAS' },
    { outcome: 'PROBLEM', question: 'NAME', name: 'Ana Lima', sheetName: 'Bruno Lima' },
    { outcome: 'PROBLEM', question: 'NAME', name: 'Eva Rocha' },
  ]);
  expect(
    await api.refusal(MATCH, { ...roster, matches: [{ position: 1, accountId: eva.id }] }),
  ).toMatchObject({ field: 'matches' });

  const mistaken = await match(roster, [{ position: 1, accountId: ana.id }]);
  const undone = await match(mistaken, [], true);
  await run(await match(undone, [{ position: 2, accountId: eva.id }]));
  expect(await Promise.all(staff.map(binds))).toEqual([true, false, false]);
});

test('accounts with no CPF are offered, get the CPF once confirmed, and end with the departure', async () => {
  const { contract } = await staffedContract(testbed, []);
  const owners = [
    await outsider({ name: 'Rita Queiros', attributes: { objectClass: ['inetOrgPerson'] } }),
    await outsider({ name: 'Copa', login: 'otavares' }),
    await outsider({ name: 'Portaria', email: 'nair.bastos@guarita.example' }),
  ];
  const others = [await outsider({ name: 'Hugo Viana' }), await outsider({ name: 'Lia Couto' })];
  await attachToContract(system, { accountId: owners[0]?.id ?? '', contractId: contract.id });
  const people = [
    'Rita Moura Queiroz',
    'Otto Tavares',
    'Nair Bastos',
    'Hugo Viana',
    'Lia Couto',
  ].map((name) => ({ name, cpf: generateCpf() }));
  const roster = await preview(contract, 'ARRIVALS', people);
  expect(await rowsOf(roster)).toMatchObject(
    [...owners, ...others].map(({ id }) => ({ question: 'ACCOUNT', candidates: [{ id }] })),
  );
  expect(await api.refusal(CONFIRM, roster)).toMatchObject({ code: 'CONFLICT' });

  const answered = await match(roster, [
    ...owners.map(({ id }, position) => ({ position, accountId: id })),
    { position: 3 },
  ]);
  expect(answered.rowsAsked).toBe(1);
  expect(await Promise.all(owners.map(cpfIn))).toEqual([[], [], []]);
  await run(answered);
  expect(await Promise.all([...owners, ...others].map(cpfIn))).toEqual([
    ...people.slice(0, 3).map(({ cpf }) => [cpf]),
    [],
    [],
  ]);
  const entries = await testbed.services.directory.findAnywhere({
    cpfs: people.map(({ cpf }) => cpf),
  });
  expect(entries.map(({ name }) => name).sort()).toEqual([
    'Copa',
    'Hugo Viana',
    'Portaria',
    'Rita Queiros',
  ]);

  await run(await preview(contract, 'CURRENT_STAFF', people.slice(3, 4)));
  expect(await Promise.all([...owners, ...others].map(binds))).toEqual([
    false,
    false,
    false,
    true,
    true,
  ]);
});

test('a registration asks about an account with no CPF, and takes it or makes another', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima']);
  const owner = await outsider({ name: 'Ivo Sampaio' });
  const input = { name: 'Ivo de Sampaio', cpf: generateCpf() };
  const contractId = contract.id;
  const adoption = { contractId, accountId: owner.id, ...input };
  expect((await api.refusal(REGISTER, { contractId, input })).message).toContain(owner.login);
  await api.send(REGISTER, {
    contractId,
    input: { ...input, cpf: generateCpf(), isAnotherPerson: true },
  });
  expect(await api.refusal(ADOPT, { ...adoption, cpf: staff[0].cpf })).toMatchObject({
    field: 'cpf',
  });
  expect(await api.refusal(ADOPT, { ...adoption, name: 'Zeca Prado' })).toMatchObject({
    code: 'CONFLICT',
  });

  await withoutWorkers(async () => {
    await api.send(ADOPT, adoption);
    expect((await api.refusal(REGISTER, { contractId, input })).message).toContain(
      'has the account',
    );
  });
  await api.send(ADOPT, adoption);
  expect(await cpfIn(owner)).toEqual([input.cpf]);
  expect(await binds(owner)).toBe(true);
  await expect(issueActivationCode(system, owner.id)).rejects.toThrow('activated already');
});

test('staff, another unit’s and privileged accounts are never offered, matched or renamed', async () => {
  const { contract } = await staffedContract(testbed, []);
  const name = 'Téo Galvão';
  const privileged = await outsider({ name });
  await grantRole(system, { accountId: privileged.id, role: 'AUDITOR' });
  const barred = [
    privileged,
    await outsider({ name, kind: 'servidor' }),
    await outsider({ name, unit: 'PR-RJ' }),
  ];
  const person = { name, cpf: generateCpf() };
  const roster = await preview(contract, 'ARRIVALS', [person]);
  expect(await rowsOf(roster)).toMatchObject([{ question: 'ACCOUNT', candidates: [] }]);
  for (const { id: accountId } of barred) {
    await api.refusal(MATCH, { ...roster, matches: [{ position: 0, accountId }] });
    await api.refusal(ADOPT, { ...person, contractId: contract.id, accountId });
    await api.refusal(CORRECT, { accountId, name: 'Theo Galvão' });
  }
  await testbed.settled();
  for (const entry of barred)
    expect([await cpfIn(entry), await admin.read(entry.dn, 'cn')]).toEqual([[], [name]]);
});

test('a CPF is not written to an entry that changed kind before the worker came', async () => {
  const { contract } = await staffedContract(testbed, []);
  const owner = await outsider({ name: 'Gil Pacheco' });
  const roster = await preview(contract, 'ARRIVALS', [{ name: owner.name, cpf: generateCpf() }]);
  const answered = await match(roster, [{ position: 0, accountId: owner.id }]);
  await withoutWorkers(async () => {
    await api.send(CONFIRM, answered);
    await runChunk(system, roster.id);
    await admin.replace(owner.dn, 'employeeType', 'servidor');
  });
  expect(await rowsOf(roster)).toMatchObject([{ result: 'DONE' }]);
  expect(await cpfIn(owner)).toEqual([]);
});

test('a corrected name reaches the directory, stays the same person’s, and opens no return', async () => {
  const {
    contract,
    staff: [person],
  } = await staffedContract(testbed, ['Mraia Sousa']);
  const accountId = person.id;
  await api.send(CORRECT, { accountId, name: ' Maria  Souza ', was: person.name });
  await testbed.settled();
  expect(
    await Promise.all(['cn', 'givenName', 'sn'].map((each) => admin.read(person.dn, each))),
  ).toEqual([['Maria Souza'], ['Maria'], ['Souza']]);
  expect(
    await api.refusal(CORRECT, { accountId, name: 'Maria Sousa', was: person.name }),
  ).toMatchObject({ code: 'CONFLICT' });
  for (const name of ['Bruno Souza', 'Marta Souza', 'Maria', ''])
    expect(await api.refusal(CORRECT, { accountId, name })).toMatchObject({ field: 'name' });

  await confirmDepartures(system, [(await notifyDeparture(system, { accountId })).id]);
  await testbed.settled();
  expect(await api.refusal(CORRECT, { accountId, name: 'Maria Sousa' })).toMatchObject({
    code: 'CONFLICT',
  });
  const input = { name: 'Maria Souza', cpf: person.cpf };
  expect((await api.refusal(REGISTER, { contractId: contract.id, input })).message).toContain(
    'was corrected',
  );
  expect(await binds(person)).toBe(false);
});

test('of two rosters confirmed together on one contract, the second is stale', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima', 'Bruno Reis']);
  const rosters = await Promise.all(
    staff.map((stays) => preview(contract, 'CURRENT_STAFF', [stays])),
  );
  const answers = await Promise.allSettled(rosters.map((roster) => api.send(CONFIRM, roster)));
  await testbed.settled();
  const ran = answers.map(({ status }) => status === 'fulfilled');
  expect(ran.filter(Boolean)).toHaveLength(1);
  expect(await Promise.all(staff.map(binds))).toEqual(ran);
});

test('a stopped run keeps what it recorded, and does no more', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima']);
  const cpf = generateCpf();
  const roster = await preview(contract, 'CURRENT_STAFF', [{ name: 'Davi Melo', cpf }]);
  expect(await api.refusal(STOP, roster)).toMatchObject({ code: 'CONFLICT' });
  await withoutWorkers(async () => {
    await api.send(CONFIRM, roster);
    await runChunk(system, roster.id);
    await api.send(STOP, roster);
  });
  expect((await api.send(STOP, roster)).stopRoster).toEqual({ state: 'STOPPED', done: 1 });
  expect(await binds(staff[0])).toBe(false);
  expect(await testbed.services.directory.findAnywhere({ cpfs: [cpf] })).toEqual([]);
});

test('without the right to write the CPF, the account and the doctor say so', async () => {
  const rightsOf = async ({ services }: Testbed) =>
    (await services.directory.tryRights()).find(({ name }) => name === 'CORRECT');
  const other = await startTestbed({ env: { GUARITA_LDAP_CPF_ATTRIBUTE: 'carLicense' } });
  onTestFinished(other.close);
  const { contract } = await staffedContract(other, []);
  const { id, name, dn } = await other.person({ kind: 'terceirizado', unit: 'PR-SP' });
  await adoptAccount(other.system, {
    contractId: contract.id,
    accountId: id,
    name,
    cpf: generateCpf(),
  });
  await expect
    .poll(async () => (await pendingChanges(other.services, [id])).get(id)?.failure?.fault)
    .toBe('NO_RIGHTS');
  expect(await other.admin.read(dn, 'carLicense')).toEqual([]);
  expect([await rightsOf(testbed), await rightsOf(other)]).toMatchObject([
    { granted: true },
    { granted: false },
  ]);
});
