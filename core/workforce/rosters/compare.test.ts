import { isValidCpf } from '@brazilian-utils/brazilian-utils';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verbatim } from '../../platform/common/text.ts';
import type { Contract } from '../contracts/tables.ts';
import { compare } from './compare.ts';
import { isMassDeparture } from './confirm.ts';
import type { RosterProblem, RosterRow } from './reading/reading.ts';
import type { Known, Situation } from './situation.ts';
import { ACTIONABLE, type RosterPurpose } from './tables.ts';

const NAMES = ['Ana Lima', 'Bruno Reis', 'Célia Dias', 'Davi Melo', 'Eva Rocha'] as const;
const CPFS = Array.from({ length: 600 }, (_, at) => String(52998224700 + at)).filter(isValidCpf);
const [TODAY, END] = ['2030-06-15', '2030-12-31'];
const here = { contractId: 'this', lastDay: END };

const situation = (people: Known[]): Situation => ({
  contract: { id: 'this', endsOn: END } as Contract,
  now: new Date(`${TODAY}T15:00:00Z`),
  timeZone: 'America/Sao_Paulo',
  today: TODAY,
  selfIds: [],
  people,
});

const name = fc.constantFrom(...NAMES);
const cpf = fc.constantFrom(...CPFS);
const people = fc
  .array(
    fc.record({
      name,
      cpf: fc.option(cpf),
      inReach: fc.constantFrom(true, true, true, false),
      hasLeft: fc.constantFrom(false, false, false, true),
      engagement: fc.constantFrom(here, here, here, { ...here, contractId: 'other' }, null),
      notice: fc.option(fc.constant({ state: 'SCHEDULED', lastDay: '2030-07-01' } as const), {
        freq: 2,
      }),
    }),
    { maxLength: 6 },
  )
  .map((all): Known[] => all.map((person, at) => ({ ...person, id: `id${at}` })));
const lastDay = fc.constantFrom(null, null, '2030-06-01', '2030-07-01', END, '2031-01-01');
const lines = fc
  .tuple(
    fc.array(fc.record({ name, cpf, lastDay }), { maxLength: 5 }),
    fc.array(fc.record({ name: fc.option(name), cpf: fc.option(cpf, { freq: 2 }) }), {
      maxLength: 2,
    }),
  )
  .map(([rows, problems]) => ({
    rows: rows.map((row, at) => ({ ...row, line: at + 2 })),
    problems: problems.map((row, at) => ({ ...row, line: at + 20, message: verbatim('Bad') })),
  }));
const purpose = fc.constantFrom<RosterPurpose>('CURRENT_STAFF', 'DEPARTURES', 'ARRIVALS');

test('every line gets one finding, and nobody is touched twice, by name, or out of reach', () => {
  const rule = fc.property(purpose, lines, people, (purpose, lines, people) => {
    const findings = compare(purpose, lines, situation(people));
    const numbers = (all: { line: number | null }[]) =>
      all.flatMap(({ line }) => line ?? []).sort();
    expect(numbers(findings)).toEqual(numbers([...lines.rows, ...lines.problems]));

    const acts = findings.filter(({ outcome }) => ACTIONABLE.includes(outcome));
    expect(new Set(acts.map(({ cpf }) => cpf)).size).toBe(acts.length);
    for (const { accountId, cpf } of findings.filter(({ accountId }) => accountId)) {
      expect(people.find(({ id }) => id === accountId)).toMatchObject({ cpf, inReach: true });
    }
    for (const { cpf } of acts.filter(({ accountId }) => !accountId)) {
      expect(people.map(({ cpf }) => cpf)).not.toContain(cpf);
    }
    const never = { ARRIVALS: ['LEFT'], DEPARTURES: ['NEW', 'CHANGED'], CURRENT_STAFF: [''] };
    expect(acts.filter(({ outcome }) => never[purpose].includes(outcome))).toEqual([]);
  });
  fc.assert(rule, { seed: 17, numRuns: 1000 });
});

test('someone is taken to have left only if no line could be theirs', () => {
  let departures = 0;
  const rule = fc.property(lines, people, ({ rows, problems }, people) => {
    const findings = compare('CURRENT_STAFF', { rows, problems }, situation(people));
    for (const left of findings.filter(({ outcome, line }) => outcome === 'LEFT' && !line)) {
      departures++;
      expect(people.find(({ id }) => id === left.accountId)?.engagement).toEqual(here);
      expect([null, ...[...rows, ...problems].map(({ cpf }) => cpf)]).not.toContain(left.cpf);
      expect(problems.map(({ name }) => name)).not.toContain(left.name);
      expect(problems.filter(({ cpf, name }) => !cpf && !name)).toEqual([]);
    }
  });
  fc.assert(rule, { seed: 17, numRuns: 1000 });
  expect(departures).toBeGreaterThan(50);
});

const staff = NAMES.slice(0, 3).map((name, at): Known => {
  return {
    id: name,
    name,
    cpf: CPFS[at] ?? '',
    inReach: true,
    hasLeft: false,
    engagement: here,
    notice: null,
  };
});
const ana = { line: 2, name: 'ANA LIMA', cpf: CPFS[0] ?? '', lastDay: null };
const bad = { line: 3, cpf: null, name: null, message: verbatim('Bad') };

test.for<[string, RosterRow[], RosterProblem[], string[]]>([
  ['a clean list offboards those it omits', [ana], [], ['Bruno Reis', 'Célia Dias']],
  [
    'a bad line with a CPF spares its owner',
    [ana],
    [{ ...bad, cpf: CPFS[1] ?? '' }],
    ['Célia Dias'],
  ],
  [
    'a bad line with a very name spares its owner',
    [ana],
    [{ ...bad, name: 'celia dias' }],
    ['Bruno Reis'],
  ],
  ['a bad line that could be anyone’s spares everyone', [ana], [{ ...bad, name: 'B. Reis' }], []],
  [
    'a name under another CPF spares its owner',
    [{ ...ana, cpf: CPFS[4] ?? '' }],
    [],
    ['Bruno Reis', 'Célia Dias'],
  ],
  [
    'a bad line with a stray CPF spares whom its name suggests',
    [ana],
    [{ ...bad, cpf: ana.cpf, name: 'Bruno R.' }],
    ['Célia Dias'],
  ],
  ['a list with no rows offboards nobody', [], [], []],
])('%s', ([, rows, problems, left]) => {
  const findings = compare('CURRENT_STAFF', { rows, problems }, situation(staff));
  expect(findings.filter(({ outcome }) => outcome === 'LEFT').map(({ name }) => name)).toEqual(
    left,
  );
});

test('a CPF on someone else’s line of a list of departures offboards nobody', () => {
  const rows = [{ ...ana, name: 'Davi Melo' }];
  expect(compare('DEPARTURES', { rows, problems: [] }, situation(staff))).toMatchObject([
    { outcome: 'PROBLEM' },
  ]);
});

test.for([
  [5, 5, false],
  [6, 30, false],
  [6, 29, true],
] as const)('%i departures of %i people need typing: %s', ([LEFT, headcount, expected]) => {
  const counts = { LEFT, NEW: 0, CHANGED: 0, SAME: 0, PROBLEM: 0 };
  expect(isMassDeparture({ counts, headcount })).toBe(expected);
});
