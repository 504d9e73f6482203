import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  CONFIRM,
  csvOf,
  inDays,
  PREVIEW,
  staffedContract,
  type Listed,
} from '../../../e2e/support/rosters.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { workbook } from '../../../e2e/support/workbook.ts';
import { suspendAccount } from '../../enforcement/holds/suspension.ts';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { revokeRole } from '../../identity/roles/manage.ts';
import { engagementsOn } from '../contracts/engagements.ts';
import { notifyDeparture } from '../departures/notify.ts';
import { confirmDepartures } from '../departures/settle.ts';
import { runChunk } from './run.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const { db } = testbed.services;
const registrar = await testbed.operator('REGISTRAR', 'PR-SP');
const { api } = registrar;

const READ = `query ($id: ID!) {
  roster(id: $id) { state done refused stopReason }
  rosterRows(id: $id, perPage: 100) { items { outcome name maskedCpf note result resultNote account { login dn } } }
  rosterReport(id: $id) { base64 }
}`;
const AGAIN = `mutation ($id: ID!, $sheet: String) {
  compareRosterAgain(id: $id, sheet: $sheet) { id fingerprint }
}`;

async function preview({ id }: { id: string }, purpose: string, people: Listed[]) {
  const base64 = csvOf(people).toString('base64');
  return (await api.send(PREVIEW, { contractId: id, purpose, base64 })).previewRoster;
}

async function read({ id }: { id: string }) {
  const { roster, rosterRows, rosterReport } = await api.send(READ, { id });
  const report = Buffer.from(rosterReport.base64, 'base64').toString();
  return { ...roster, rows: rosterRows.items, report };
}

const binds = ({ dn, password }: { dn: string; password: string }) =>
  testbed.admin.binds(dn, password);
const newcomer = (name: string) => ({ name, cpf: generateCpf() });

async function stopWorkers() {
  await testbed.settled();
  await testbed.workers.stop();
  onTestFinished(testbed.workers.start);
}

test('a staff list changes nothing until confirmed, then once, as whoever confirmed', async () => {
  const { contract, staff } = await staffedContract(testbed, [
    'Ana Lima',
    'Bruno Reis',
    'Célia Dias',
  ]);
  const [stays, shortened, left] = staff;
  const lastDay = inDays(testbed, 20);
  const roster = await preview(contract, 'CURRENT_STAFF', [
    stays,
    { ...shortened, lastDay },
    newcomer('Davi Melo'),
  ]);
  await testbed.settled();
  expect((await read(roster)).rows).toMatchObject([
    { outcome: 'LEFT', name: 'Célia Dias' },
    { outcome: 'CHANGED', name: 'Bruno Reis' },
    { outcome: 'NEW', account: null },
    { outcome: 'SAME', name: 'Ana Lima' },
  ]);
  expect(await binds(left)).toBe(true);

  await Promise.all([api.send(CONFIRM, roster), api.send(CONFIRM, roster)]);
  await testbed.settled();
  await api.send(CONFIRM, roster);
  const result = await read(roster);
  expect(result).toMatchObject({ state: 'DONE', done: 3, refused: 0 });
  expect(await Promise.all(staff.map(binds))).toEqual([true, true, false]);
  expect(await testbed.admin.read(result.rows[2].account.dn, 'cn')).toEqual(['Davi Melo']);
  expect(await engagementsOn(testbed.services, contract.id)).toContainEqual(
    expect.objectContaining({ accountId: shortened.id, lastDay }),
  );
  expect(result.report).toMatch(/Célia Dias;.*;Left;;Recorded;Protocol \d{4}\/\d{6}/);
  expect(JSON.stringify([roster, result])).not.toContain(stays.cpf);
  const events = (await sealed(db)).selectFrom('auditEvents').select('actorId');
  const trail = events.where('action', 'in', [
    'roster.confirmed',
    'departure.notified',
    'person.registered',
  ]);
  expect(await trail.execute()).toEqual(Array(3).fill({ actorId: registrar.id }));
  expect(await db.selectFrom('rosterFiles').select('rosterId').execute()).toEqual([]);
});

describe('doubts', () => {
  const DETAILS =
    '{ id fingerprint rowsToRun layout { doubts { id answer remembered options { label } } excerpt { cells } } }';
  const ANSWER = `mutation ($id: ID!, $fingerprint: String!, $answers: [RosterAnswerInput!]!) {
  answerRoster(id: $id, fingerprint: $fingerprint, answers: $answers) ${DETAILS}
}`;

  async function send({ id }: { id: string }, purpose: string, header: string, people: Listed[]) {
    const base64 = csvOf(people, header).toString('base64');
    const { previewRoster } = await api.send(PREVIEW, { contractId: id, purpose, base64 });
    return (
      await api.send(`query ($id: ID!) { roster(id: $id) ${DETAILS} }`, { id: previewRoster.id })
    ).roster;
  }

  test('nothing is confirmed before the answer, which is remembered for the layout and purpose', async () => {
    const { contract, staff } = await staffedContract(testbed, ['Ana Lima']);
    const lastDay = inDays(testbed, 20);
    const upload = (purpose: string) =>
      send(contract, purpose, 'Nome;CPF;Data', [{ ...staff[0], lastDay }]);
    const { id, fingerprint, ...asking } = await upload('DEPARTURES');
    expect(asking).toMatchObject({
      rowsToRun: 0,
      layout: { doubts: [{ id: 'lastDay', answer: null }] },
    });
    expect(JSON.stringify(asking)).not.toContain(staff[0].cpf);
    await expect(api.send(CONFIRM, { id, fingerprint })).rejects.toThrow(/Answer them|Responda/);

    const answer = (doubt: string, value: string) =>
      api.send(ANSWER, { id, fingerprint, answers: [{ doubt, value }] });
    await expect(answer('lastDay', '9')).rejects.toThrow(/colum?n/);
    await expect(answer('struck', 'gone')).rejects.toThrow(/question|pergunta/);
    const { answerRoster: ready } = await answer('lastDay', '2');
    await expect(answer('lastDay', 'none')).rejects.toThrow(/Reload|Recarregue/);
    expect((await upload('DEPARTURES')).layout.doubts).toMatchObject([
      { answer: '2', remembered: true },
    ]);
    expect((await upload('ARRIVALS')).layout.doubts).toMatchObject([{ answer: null }]);

    await api.send(CONFIRM, { id, fingerprint: ready.fingerprint });
    await testbed.settled();
    expect(await read({ id })).toMatchObject({ done: 1 });
    expect(await binds(staff[0])).toBe(true);
    const { layout } = await db
      .selectFrom('rosters')
      .select('layout')
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    expect(JSON.stringify(layout)).not.toContain('Ana Lima');
  });

  test('a mark or an unread date never adds, keeps or cuts off the wrong person', async () => {
    const {
      contract,
      staff: [ana, rui],
    } = await staffedContract(testbed, ['Ana Lima', 'Rui Reis']);
    async function outcomes(purpose: string, columns: string, people: [Listed, string][]) {
      const listed = people.map(([person, lastDay]) => ({ ...person, lastDay }));
      const { rows } = await read(await send(contract, purpose, `Nome;CPF;${columns}`, listed));
      return rows.map(({ name, outcome }) => `${name} ${outcome}`).sort();
    }
    const neither = ['Ana Lima PROBLEM', 'Rui Reis PROBLEM'];
    expect(await outcomes('ARRIVALS', 'Situação', [[newcomer('Eva Sá'), 'Demitida']])).toEqual([
      'Eva Sá PROBLEM',
    ]);
    expect(
      await outcomes('DEPARTURES', 'Situação;Obs', [
        [ana, 'Ativo;'],
        [rui, ';fica até 22/01'],
      ]),
    ).toEqual(neither);
    expect(await outcomes('CURRENT_STAFF', 'Situação', [[rui, 'Desligado']])).toEqual([
      'Ana Lima PROBLEM',
      'Rui Reis LEFT',
    ]);
    const term = inDays(testbed, 300);
    expect(
      await outcomes('CURRENT_STAFF', 'Situação;Término', [
        [ana, `Ativo;${term}`],
        [rui, `Desligado;${term}`],
      ]),
    ).toEqual(['Ana Lima SAME', 'Rui Reis PROBLEM']);
  });
});

test('a stale preview is refused until it is compared again', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima', 'Bruno Reis']);
  const roster = await preview(contract, 'DEPARTURES', staff);
  await notifyDeparture(testbed.system, { accountId: staff[0].id });
  expect(await api.refusal(CONFIRM, roster)).toMatchObject({ code: 'CONFLICT' });
  const { compareRosterAgain: fresh } = await api.send(AGAIN, roster);
  expect(await api.refusal(CONFIRM, roster)).toMatchObject({ code: 'CONFLICT' });
  expect(await binds(staff[1])).toBe(true);
  await api.send(CONFIRM, fresh);
  await testbed.settled();
  expect(await binds(staff[1])).toBe(false);
});

test('people on an unread sheet have not left, until someone chooses the sheet', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima', 'Bruno Reis']);
  const sheets = staff.map(({ name, cpf }) => ({
    name,
    rows: [
      ['Nome', 'CPF'],
      [name, cpf],
    ],
  }));
  const base64 = Buffer.from(workbook(sheets)).toString('base64');
  const upload = { contractId: contract.id, purpose: 'CURRENT_STAFF', base64 };
  const { previewRoster: roster } = await api.send(PREVIEW, upload);
  expect((await read(roster)).rows).not.toContainEqual(
    expect.objectContaining({ outcome: 'LEFT' }),
  );
  const { compareRosterAgain } = await api.send(AGAIN, { id: roster.id, sheet: 'Bruno Reis' });
  await api.send(CONFIRM, compareRosterAgain);
  await testbed.settled();
  expect(await Promise.all(staff.map(binds))).toEqual([false, true]);
});

test('a mass departure needs its number typed, and helpdesk gets one email', async () => {
  const helpdesk = await testbed.operator('HELPDESK', 'PR-SP');
  const { contract, staff } = await staffedContract(testbed, Array<string>(6).fill('Eva Rocha'));
  const roster = await preview(contract, 'DEPARTURES', staff);
  for (const typed of [null, '5']) {
    expect(await api.refusal(CONFIRM, { ...roster, typed })).toMatchObject({ field: 'typed' });
  }
  await api.send(CONFIRM, { ...roster, typed: '6' });
  await testbed.settled();
  expect(await Promise.all(staff.map(binds))).not.toContain(true);
  const emails = testbed.mailTo(helpdesk).filter(({ subject }) => subject.includes('Desligamento'));
  expect(emails).toMatchObject([{ subject: expect.stringContaining('6 pessoas') }]);
});

test.for(['ARRIVALS', 'DEPARTURES'])(
  '%s tell nothing of staff or of another unit',
  async (purpose) => {
    const { contract } = await staffedContract(testbed, []);
    const {
      staff: [elsewhere],
    } = await staffedContract(testbed, ['Segredo Carioca'], 'PR-RJ');
    const cpf = generateCpf();
    await testbed.person({ name: 'Segredo Paulista', kind: 'servidor', unit: 'PR-SP', cpf });
    const roster = await preview(
      contract,
      purpose,
      [cpf, elsewhere.cpf].map((cpf) => ({ name: 'Ana Lima', cpf })),
    );
    const { rows, report } = await read(roster);
    expect(rows).toMatchObject(
      Array(2).fill({ outcome: 'PROBLEM', account: null, note: rows[0].note }),
    );
    expect(report).not.toMatch(/Segredo|PR-RJ/);
    expect(await api.refusal(CONFIRM, roster)).toMatchObject({ code: 'CONFLICT' });
  },
);

test('a run goes on after a restart, and a row that was overtaken is refused alone', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima', 'Bruno Reis']);
  const roster = await preview(contract, 'CURRENT_STAFF', [newcomer('Davi Melo')]);
  await stopWorkers();
  await api.send(CONFIRM, roster);
  await testbed.admin.replace(staff[0].dn, 'employeeType', 'servidor');
  await runChunk(testbed.system, roster.id);
  expect(await read(roster)).toMatchObject({ state: 'RUNNING', done: 1, refused: 1 });
  await testbed.workers.start();
  await testbed.settled();
  expect(await read(roster)).toMatchObject({ state: 'DONE', done: 2, refused: 1 });
  expect(await Promise.all(staff.map(binds))).toEqual([true, false]);
});

test('a roster brings back only whom a registrar may, in the preview and again in the run', async () => {
  const { contract, staff } = await staffedContract(testbed, [
    'Ana Lima',
    'Bia Reis',
    'Caio Dias',
    'Davi Melo',
  ]);
  const [back, pending, renamed, suspended] = staff;
  for (const person of staff) {
    const { id } = await notifyDeparture(testbed.system, { accountId: person.id });
    if (person !== pending) await confirmDepartures(testbed.system, [id]);
  }
  await testbed.settled();
  const roster = await preview(contract, 'ARRIVALS', [
    back,
    suspended,
    pending,
    { ...renamed, name: 'Caio Prado' },
  ]);
  expect((await read(roster)).rows).toMatchObject([
    { outcome: 'NEW' },
    { outcome: 'NEW' },
    { outcome: 'PROBLEM', note: expect.stringContaining('not final') },
    { outcome: 'PROBLEM', note: expect.stringContaining('another name') },
  ]);
  await stopWorkers();
  await api.send(CONFIRM, roster);
  await suspendAccount(testbed.system, suspended.id, 'Apuração');
  await runChunk(testbed.system, roster.id);
  expect(await engagementsOn(testbed.services, contract.id)).toMatchObject([
    { accountId: back.id },
  ]);
});

test('a refused registration leaves nothing behind, and the others stand', async () => {
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima']);
  await stopWorkers();
  // She cannot come back while her departure has not reached the directory.
  const { id } = await notifyDeparture(testbed.system, { accountId: staff[0].id });
  await confirmDepartures(testbed.system, [id]);
  const roster = await preview(contract, 'ARRIVALS', [
    newcomer('Davi Melo'),
    ...staff,
    newcomer('Eva Rocha'),
  ]);
  await api.send(CONFIRM, roster);
  await runChunk(testbed.system, roster.id);
  expect((await read(roster)).rows).toMatchObject([
    { result: 'DONE' },
    { result: 'REFUSED' },
    { result: 'DONE' },
  ]);
  expect(await engagementsOn(testbed.services, contract.id)).toHaveLength(2);
});

test('a run stops when whoever confirmed it loses the role', async () => {
  const leaver = await testbed.operator('REGISTRAR', 'PR-SP');
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima']);
  const roster = await preview(contract, 'DEPARTURES', staff);
  await stopWorkers();
  await leaver.api.send(CONFIRM, roster);
  const [role] = (await rolesOf(testbed.services, [leaver.id])).get(leaver.id) ?? [];
  await revokeRole(testbed.system, role?.id ?? '');
  await testbed.workers.start();
  await testbed.settled();
  expect(await read(roster)).toMatchObject({
    state: 'STOPPED',
    done: 0,
    stopReason: expect.stringContaining('lost the role'),
  });
  expect(await binds(staff[0])).toBe(true);
});

test('only someone who may run rosters sends a large body, and nobody more than 10 MB', async () => {
  const { contract } = await staffedContract(testbed, []);
  const upload = (bytes: number) => ({
    contractId: contract.id,
    purpose: 'ARRIVALS',
    base64: Buffer.alloc(bytes, 'a').toString('base64'),
  });
  for (const bytes of [10 * 1024 ** 2 + 1, 11 * 1024 ** 2]) {
    expect((await api.refusal(PREVIEW, upload(bytes))).message).toContain('10 MB');
  }
  const { api: auditor } = await testbed.operator('AUDITOR');
  expect((await auditor.refusal(PREVIEW, upload(300_000))).message).toContain('256 KiB');
});

test('a registrar lists no other unit’s rosters', async () => {
  const { api: carioca } = await testbed.operator('REGISTRAR', 'PR-RJ');
  await preview((await staffedContract(testbed, [])).contract, 'ARRIVALS', [newcomer('Davi Melo')]);
  expect(await carioca.send('{ rosters { total } }')).toEqual({ rosters: { total: 0 } });
});

test('after a day a preview is deleted with its file, and a run is kept', async () => {
  const { contract } = await staffedContract(testbed, []);
  const kept = await preview(contract, 'ARRIVALS', [newcomer('Davi Melo')]);
  await preview(contract, 'ARRIVALS', [newcomer('Eva Rocha')]);
  await api.send(CONFIRM, kept);
  testbed.clock.advance({ hours: 25 });
  await testbed.settled();
  const rosters = db.selectFrom('rosters').select('id').where('contractId', '=', contract.id);
  expect(await rosters.execute()).toEqual([{ id: kept.id }]);
  expect(await db.selectFrom('rosterFiles').select('rosterId').execute()).toEqual([]);
});
