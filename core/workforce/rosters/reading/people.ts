import * as say from './wording.ts';
import { fold, sentences, type Text } from '../../../platform/common/text.ts';
import { forEachPaced } from '../../../platform/spreadsheets/pace.ts';
import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import { findCpf, looksLikeCpf, mayBeRounded, readCpf, wasRounded } from './cpf-cell.ts';
import { isMonthFirst, looksLikeDay, readDay, readsBothWays } from './day-cell.ts';
import { furnitureTest } from './furniture.ts';
import { mapHeaders } from './headers.ts';
import type { Layout } from './layout.ts';
import type { Mapping, Reading, RosterProblem, RosterRow } from './reading.ts';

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

interface Table {
  mapping: Mapping;
  /** How many columns the header has. */
  width: number;
  /** A line whose date has the month first, which puts the others in doubt. */
  monthFirstLine: number | undefined;
  /**
   * Some CPFs were rounded by a spreadsheet, so one that looks rounded may be valid only by chance.
   */
  hasRoundedCpfs: boolean;
}

function readLastDay(row: SheetRow, table: Table): string | null | Text {
  if (table.mapping.lastDay === null) return null;
  const cell = cellAt(row, table.mapping.lastDay);
  if (!cell && row.cells.slice(table.width).some(looksLikeDay)) return say.shiftedDay;
  if (table.monthFirstLine && readsBothWays(cell)) {
    return say.doubtfulOrder(cell, table.monthFirstLine);
  }
  return readDay(cell);
}

function readPerson(row: SheetRow, table: Table): RosterRow | RosterProblem {
  const { line } = row;
  const name = cellAt(row, table.mapping.name);
  const cpfCell = cellAt(row, table.mapping.cpf);
  const cpf =
    table.hasRoundedCpfs && mayBeRounded(cpfCell) ? say.roundedCpf(cpfCell) : readCpf(cpfCell);
  const lastDay = readLastDay(row, table);
  const fault = row.hidden ? say.hiddenRow : table.mapping.name === null ? null : nameFault(name);
  if (!isFault(cpf) && !isFault(lastDay) && !fault) return { line, name, cpf, lastDay };
  return {
    line,
    message: sentences(...[cpf, lastDay, fault].filter(isFault)),
    cpf: isFault(cpf) ? findCpf(row.cells) : cpf,
    name: name || null,
  };
}

function peopleAboveHeader({ above, mapping }: Layout): RosterProblem[] {
  return above
    .filter(({ cells }) => cells.some((cell) => looksLikeCpf(cell)))
    .map((row) => ({
      line: row.line,
      message: say.aboveHeader,
      cpf: findCpf(row.cells),
      name: cellAt(row, mapping.name) || null,
    }));
}

/** Classifies every row as a person, a problem, an exact repeat, or a title, total or footer. */
export async function readPeople(layout: Layout): Promise<Pick<Reading, 'rows' | 'problems'>> {
  const { above, header, body, mapping } = layout;
  const monthFirstLine = body.find((row) => isMonthFirst(cellAt(row, mapping.lastDay)))?.line;
  const hasRoundedCpfs = body.some((row) => wasRounded(cellAt(row, mapping.cpf)));
  const width = header?.cells.length ?? Infinity;
  let table: Table = { mapping, width, monthFirstLine, hasRoundedCpfs };
  const firstTable = table;
  const headerText = header?.cells.join('\n');
  const isFurniture = furnitureTest(above);
  const people = new Map<string, RosterRow>();
  const problems = peopleAboveHeader(layout);

  await forEachPaced(body, (row) => {
    if (!looksLikeCpf(cellAt(row, table.mapping.cpf))) {
      if (row.cells.join('\n') === headerText) return void (table = firstTable);
      if (isFurniture(row)) return;
      // A second table may have its columns in another order.
      const next = row.cells.some(looksLikeCpf) ? null : mapHeaders(row.cells);
      if (next && next.cpf !== null && (next.name !== null || table.mapping.name === null)) {
        return void (table = { ...table, mapping: next, width: row.cells.length });
      }
    }
    const person = readPerson(row, table);
    if ('message' in person) return void problems.push(person);
    const first = people.get(person.cpf);
    if (!first) return void people.set(person.cpf, person);
    const sameDay = first.lastDay === person.lastDay;
    if (sameDay && fold(first.name) === fold(person.name)) return;
    const message = (sameDay ? say.repeatWithOtherName : say.repeatWithOtherDay)(first.line);
    problems.push({ line: person.line, message, cpf: person.cpf, name: person.name || null });
  });
  return { rows: [...people.values()], problems };
}
