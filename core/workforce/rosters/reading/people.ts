import * as ask from './questions.ts';
import * as say from './wording.ts';
import type { Day } from '../../../platform/common/days.ts';
import { fold, sentences, type Text } from '../../../platform/common/text.ts';
import { forEachPaced } from '../../../platform/spreadsheets/pace.ts';
import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import type { ReadTable } from './columns.ts';
import { findCpf, looksLikeCpf, mayBeRounded, readCpf, wasRounded } from './cpf-cell.ts';
import { isMonthFirst, looksLikeDay, mentionedDate, readDay, readsBothWays } from './day-cell.ts';
import { furnitureTest } from './furniture.ts';
import { filled } from './header-block.ts';
import { namesATerm } from './headers.ts';
import { digest, type Inquiry } from './inquiry.ts';
import { hasCpf, type Layout, type Table } from './layout.ts';
import {
  firstSection,
  hasFormat,
  sectionOf,
  signsIn,
  weigher,
  type Section,
  type Verdict,
} from './marks.ts';
import type { Reading, RosterProblem, RosterRow } from './reading.ts';
import { isAboutMany, leavingWord, standingOf } from './status-words.ts';

const MAX_NAME_LENGTH = 200;

const cellAt = ({ cells }: SheetRow, column: number | null): string =>
  column === null ? '' : (cells[column] ?? '');
const isFault = (value: string | null | Text): value is Text =>
  typeof value === 'object' && value !== null;

function nameFault(name: string): Text | null {
  if (!name) return say.noName;
  if (name.length > MAX_NAME_LENGTH) return say.longName(MAX_NAME_LENGTH);
  if (name.includes('\uFFFD')) return say.lostLetters(name);
  return /^#[A-Z]/.test(name) || !/\p{L}/u.test(name) ? say.notName(name) : null;
}

interface Rules extends ReadTable {
  /** How many columns the header has. */
  width: number;
  /** A line whose date has the month first, which puts the others in doubt. */
  monthFirstLine: number | undefined;
  /** Some CPFs were rounded by a spreadsheet, so one that looks rounded may be valid only by chance. */
  hasRoundedCpfs: boolean;
  signsOf: ReturnType<typeof signsIn>;
}

function rulesOf({ header, body }: Table, read: ReadTable): Rules {
  const {
    lastDay,
    cpf: [cpf = null],
  } = read.fields;
  return {
    ...read,
    width: header?.texts.length ?? Infinity,
    monthFirstLine: body.find((row) => lastDay.some((at) => isMonthFirst(cellAt(row, at))))?.line,
    hasRoundedCpfs: body.some((row) => wasRounded(cellAt(row, cpf))),
    signsOf: signsIn(read, body),
  };
}

/** Its parts joined, without a remark such as “(desligado)”, which is read as a sign. */
function readName(row: SheetRow, { fields }: Rules): string {
  const parts = fields.name.map((at) =>
    cellAt(row, at).replace(/ ?(?:\(|\p{Pd} ).*/u, (remark) => (leavingWord(remark) ? '' : remark)),
  );
  return parts.reduce(
    (name, part) =>
      name && `${fold(name)} `.includes(` ${fold(part)} `) ? name : `${name} ${part}`.trim(),
    '',
  );
}

/** The earliest day in the columns of the last day, with the column that has it. */
function readLastDay(row: SheetRow, rules: Rules): { day: Day | null | Text; at?: number } {
  const days = rules.fields.lastDay.map((at) => {
    const cell = cellAt(row, at);
    if (!cell && row.cells.slice(rules.width).some(looksLikeDay)) return { day: say.shiftedDay };
    if (cell && row.struck?.[at] && !hasFormat(row.struck, rules)) return { day: say.struckDay };
    if (rules.monthFirstLine && readsBothWays(cell))
      return { day: say.doubtfulOrder(cell, rules.monthFirstLine) };
    return { day: readDay(cell), at };
  });
  const whole = days.flatMap(({ day, at }) =>
    typeof day === 'string' && at !== undefined ? { day, at } : [],
  );
  return (
    days.find(({ day }) => isFault(day)) ??
    whole.sort((a, b) => a.day.localeCompare(b.day))[0] ?? { day: null }
  );
}

function unreadDateIn({ cells }: SheetRow, { fields, otherDates }: Rules): string | undefined {
  return cells.find(
    (cell, at) => !fields.cpf.includes(at) && !otherDates.includes(at) && mentionedDate(cell),
  );
}

function readPerson(row: SheetRow, rules: Rules, verdict: Verdict): RosterRow | RosterProblem {
  const { line } = row;
  const name = readName(row, rules);
  const cpfCell = cellAt(row, rules.fields.cpf[0] ?? null);
  const cpf =
    rules.hasRoundedCpfs && mayBeRounded(cpfCell) ? say.roundedCpf(cpfCell) : readCpf(cpfCell);
  const { day: lastDay, at = -1 } = readLastDay(row, rules);
  const mark = verdict && 'gone' in verdict ? verdict : null;
  const markFault =
    verdict && 'unsettled' in verdict
      ? sentences(verdict.why, ask.unsettled[verdict.unsettled])
      : null;
  const fault = row.hidden
    ? say.hiddenRow
    : ((rules.fields.name.length > 0 ? nameFault(name) : null) ?? markFault);

  if (isFault(cpf) || isFault(lastDay) || fault) {
    return {
      line,
      message: sentences(...[cpf, lastDay, fault].filter(isFault)),
      cpf: isFault(cpf) ? findCpf(row.cells) : cpf,
      name: name || null,
    };
  }
  const unreadDate = lastDay ? undefined : unreadDateIn(row, rules);
  return {
    line,
    name,
    cpf,
    lastDay,
    ...(mark && { mark: { ...mark, hasTerm: namesATerm(rules.columns[at]?.header ?? '') } }),
    ...(unreadDate && { unreadDate }),
  };
}

function peopleAboveHeader(above: SheetRow[], name: number | null): RosterProblem[] {
  return above
    .filter(({ cells }) => cells.some((cell) => looksLikeCpf(cell)))
    .map((row) => ({
      line: row.line,
      message: say.aboveHeader,
      cpf: findCpf(row.cells),
      name: cellAt(row, name) || null,
    }));
}

/**
 * The section that a row with one text starts, null if it ends one and says no more, and undefined
 * if it is no heading. “Rui Lima (desligado)” is a person with no CPF.
 */
function headingIn(row: SheetRow, present: Section | null): Section | null | undefined {
  const text = row.cells.find(Boolean) ?? '';
  if (filled(row) > 1 || findCpf(row.cells)) return undefined;
  const isMerged = !!row.spans?.some(({ columns }) => columns > 1);
  const standing = isMerged || isAboutMany(text) ? standingOf(text) : null;
  if (standing) return standing === 'current' ? null : sectionOf(text, row.line, standing);
  if (!isMerged) return undefined;
  return present && sectionOf(text, row.line, 'unclear');
}

/** Under “Desligados em 31/01/2030”, asks whether that is the day of those who have none. */
function withDayOf({ text, line }: Section, person: RosterRow, inquiry: Inquiry): RosterRow {
  const date = person.lastDay ? null : mentionedDate(text);
  if (!date) return person;
  const day = readDay(date);
  if (typeof day !== 'string' || person.unreadDate)
    return { ...person, unreadDate: person.unreadDate ?? text };
  const answer = inquiry.ask({
    id: digest('day', text),
    line,
    memoryKey: null,
    ...ask.dayOfHeading(text, date),
  });
  return answer === 'yes' ? { ...person, lastDay: day } : person;
}

function repeatFault(first: RosterRow, again: RosterRow): Text | null {
  if (first.lastDay !== again.lastDay) return say.repeatWithOtherDay(first.line);
  if (fold(first.name) !== fold(again.name)) return say.repeatWithOtherName(first.line);
  return !first.mark?.gone === !again.mark?.gone ? null : say.repeatWithOtherMark(first.line);
}

export interface People extends Pick<Reading, 'rows' | 'problems'> {
  /** The lines that wait for an answer. */
  waiting: Set<number>;
}

/** Classifies every row as a person, a problem, an exact repeat, a heading, or a title, total or footer. */
export async function readPeople(
  layout: Layout,
  tables: Map<Table, ReadTable>,
  sheetName: string | null,
  inquiry: Inquiry,
): Promise<People> {
  const rulesByTable = new Map([...tables].map(([table, read]) => [table, rulesOf(table, read)]));
  const isFurniture = furnitureTest(layout.above);
  const weigh = weigher(inquiry);
  const people = new Map<string, RosterRow>();
  const waiting = new Set<number>();
  const problems = peopleAboveHeader(
    layout.above,
    tables.get(layout.tables[0])?.fields.name[0] ?? null,
  );
  let section = firstSection(layout.above, sheetName);

  await forEachPaced(layout.body, ({ row, table }) => {
    const rules = rulesByTable.get(table);
    if (!rules || rules.fields.cpf.length === 0) return void waiting.add(row.line);
    if (!hasCpf(row)) {
      if (isFurniture(row)) return;
      const heading = headingIn(row, section);
      if (heading !== undefined) return void (section = heading);
      // It may be a heading that the reader does not know, which would end the section.
      if (section && filled(row) === 1)
        section = sectionOf(row.cells.join(' ').trim(), row.line, 'unclear');
    }
    const signs =
      hasCpf(row) ||
      findCpf(row.cells) ||
      typeof readCpf(cellAt(row, rules.fields.cpf[0] ?? null)) === 'string'
        ? [...rules.signsOf(row), ...(section ? [section.sign] : [])]
        : [];
    const verdict = weigh(signs, row.line);
    if (verdict && 'unsettled' in verdict && verdict.unsettled === 'open')
      return void waiting.add(row.line);
    const read = readPerson(row, rules, verdict);
    if ('message' in read) return void problems.push(read);

    const person = section ? withDayOf(section, read, inquiry) : read;
    const first = people.get(person.cpf);
    if (!first) return void people.set(person.cpf, person);
    const message = repeatFault(first, person);
    if (message)
      problems.push({ line: person.line, message, cpf: person.cpf, name: person.name || null });
  });
  return { rows: [...people.values()], problems, waiting };
}
