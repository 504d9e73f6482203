import * as say from './wording.ts';
import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import { looksLikeCpf, readCpf } from './cpf-cell.ts';
import { looksLikeDay } from './day-cell.ts';
import { columnsNaming, mapHeaders, namesAnotherDate } from './headers.ts';
import type { Mapping, Reading, RosterProblem } from './reading.ts';

/** How many rows are searched for the header, and sampled for what each column holds. */
export const LAYOUT_ROWS = 100;
const SAMPLES = 3;

/** Where a sheet's table is, and what its columns hold. */
export interface Layout {
  /** Titles and the like. */
  above: SheetRow[];
  header: SheetRow | null;
  body: SheetRow[];
  mapping: Mapping;
}

const filled = ({ cells }: SheetRow): number => cells.filter(Boolean).length;
const widthOf = (rows: SheetRow[]): number => Math.max(0, ...rows.map(({ cells }) => cells.length));
const hasCpf = ({ cells }: SheetRow): boolean => cells.some(looksLikeCpf);
const isWords = ({ cells }: SheetRow): boolean =>
  !cells.some((cell) => looksLikeCpf(cell) || looksLikeDay(cell));

function headerIndex(top: SheetRow[]): number {
  const scores = top.map((row): number => {
    if (hasCpf(row) || columnsNaming('cpf', row.cells).length === 0) return 0;
    return columnsNaming('name', row.cells).length > 0 ? 2 : 1;
  });
  const best = Math.max(0, ...scores);
  if (best > 0) return scores.indexOf(best);

  // No known header matched, so take the fullest row of words above the first person.
  const person = top.find(hasCpf);
  const before = person ? top.slice(0, top.indexOf(person)) : top;
  const widths = before.map((row) => (isWords(row) ? filled(row) : 0));
  const widest = Math.max(Math.min(2, person ? filled(person) : 1), ...widths);
  return person ? widths.lastIndexOf(widest) : widths.indexOf(widest);
}

/** The columns in which at least half of the filled cells pass `test`. */
function columnsHolding(rows: SheetRow[], test: (cell: string) => boolean): number[] {
  return [...Array(widthOf(rows)).keys()].filter((column) => {
    const cells = rows.map(({ cells }) => cells[column] ?? '').filter((cell) => cell.length > 1);
    return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
  });
}

function mapContents(rows: SheetRow[]): Mapping {
  const shaped = columnsHolding(rows, looksLikeCpf);
  const valid = columnsHolding(rows, (cell) => typeof readCpf(cell) === 'string');
  const cpfs = valid.length > 0 ? valid : shaped;
  const days = columnsHolding(rows, looksLikeDay);
  const fullNames = columnsHolding(rows, (cell) => /^\p{L}\D* \D+$/u.test(cell));
  return {
    name: fullNames[0] ?? columnsHolding(rows, (cell) => /^\p{L}{2}/u.test(cell))[0] ?? null,
    cpf: cpfs.length === 1 ? (cpfs[0] ?? null) : null,
    lastDay: days.length === 1 ? (days[0] ?? null) : null,
  };
}

export function findLayout(rows: SheetRow[]): Layout {
  const top = rows.slice(0, LAYOUT_ROWS);
  const index = headerIndex(top);
  const header = rows[index];
  if (!header) return { above: [], header: null, body: rows, mapping: mapContents(top) };
  const [above, body] = [rows.slice(0, index), rows.slice(index + 1)];
  return { above, header, body, mapping: mapHeaders(header.cells) };
}

export function holdsPeople({ body }: Layout): boolean {
  return body.slice(0, LAYOUT_ROWS).some(hasCpf);
}

export function describeColumns({ header, body }: Layout): Reading['columns'] {
  const top = body.slice(0, LAYOUT_ROWS);
  return Array.from({ length: widthOf(header ? [header, ...top] : top) }, (_, column) => ({
    header: header?.cells[column] ?? '',
    samples: top.flatMap(({ cells }) => cells[column] || []).slice(0, SAMPLES),
  }));
}

export function layoutProblem(layout: Layout, message: RosterProblem['message']): RosterProblem {
  return { line: (layout.header ?? layout.body[0])?.line ?? 1, message, cpf: null, name: null };
}

/** Reports a column of dates that is not mapped, since they may be last days. */
export function unclaimedDates(layout: Layout): RosterProblem[] {
  if (layout.mapping.lastDay !== null) return [];
  const headers = layout.header?.cells ?? [];
  const names = columnsHolding(layout.body.slice(0, LAYOUT_ROWS), looksLikeDay)
    .filter((column) => !namesAnotherDate(headers[column] ?? ''))
    .map((column) => headers[column] || String(column + 1));
  return names.length > 0 ? [layoutProblem(layout, say.whichDay(names))] : [];
}
