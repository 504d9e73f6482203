import * as say from './wording.ts';
import * as ask from './questions.ts';
import { badInput } from '../../../platform/common/refusal.ts';
import { readCpf } from './cpf-cell.ts';
import { isMoment, isTimeOfDay, looksLikeDay, mayBeDay, readDay } from './day-cell.ts';
import { isCpfShaped, widthOf } from './header-block.ts';
import {
  columnsNaming,
  isAnotherPeriod,
  isSurname,
  namesAnotherDate,
  saysLastDay,
  wordsOf,
  type Field,
} from './headers.ts';
import { digest, type Inquiry } from './inquiry.ts';
import { hasCpf, lineOf, type Table } from './layout.ts';
import type { Doubt } from './reading.ts';
import { isYesOrNo } from './status-words.ts';

/** The answer that no column holds the field. Any other is column numbers, joined by commas. */
export const NO_COLUMN = 'none';
export const FIELDS = ['cpf', 'name', 'lastDay'] as const;

/** How many of a column's filled cells show what it holds. */
const SAMPLE = 200;

export interface Column {
  at: number;
  header: string;
  hidden: boolean;
  /** The first filled cells of people's rows, wherever in the table they are. */
  cells: string[];
}

/** The columns of each field. The parts of a name are joined, and of several days the earliest counts. */
export type Fields = Record<Field, number[]>;

export interface ReadTable {
  columns: Column[];
  fields: Fields;
  /** Columns whose dates are known, or were answered, not to be last days. */
  otherDates: number[];
}

/** What the header and the contents suggest. With `candidates`, it is only a guess. */
interface Guess {
  best: Column[];
  candidates?: Column[];
}

const mostly = ({ cells }: Column, test: (cell: string) => boolean): boolean =>
  cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
const isValid = (cell: string): boolean => isCpfShaped(cell) && typeof readCpf(cell) === 'string';
const isFullName = (cell: string): boolean => /^\p{L}[^\d@]* [^\d@]+$/u.test(cell);
const isVisible = ({ hidden }: Column): boolean => !hidden;
const placesOf = (columns: Column[]): number[] => columns.map(({ at }) => at);

function columnsOf({ header, body }: Table, hidden: number[]): Column[] {
  const people = body.some(hasCpf) ? body.filter(hasCpf) : body;
  const length = Math.max(header?.texts.length ?? 0, widthOf(people));
  const columns = Array.from({ length }, (_, at): Column => ({
    at,
    header: header?.texts[at] ?? '',
    hidden: hidden.includes(at),
    cells: [],
  }));
  for (const { cells } of people) {
    cells.forEach((cell, at) => {
      const sample = columns[at]?.cells;
      if (sample && sample.length < SAMPLE && /[\p{L}\d*]/u.test(cell)) sample.push(cell);
    });
  }
  return columns;
}

function naming(
  field: Field,
  columns: Column[],
  headers = columns.map(({ header }) => header),
): Column[] {
  return columnsNaming(field, headers).flatMap((index) => columns[index] ?? []);
}

/** By the whole header or else, under a group that the reader does not know, by its lowest row. */
function namingPerson(field: Field, columns: Column[], { header }: Table): Column[] {
  const byLeaf = naming(
    field,
    columns,
    columns.map(({ at }) => header?.leaves[at] ?? ''),
  );
  const byText = naming(field, columns);
  return byText.length > 0 ? byText : byLeaf;
}

function guessCpf(columns: Column[], table: Table): Guess {
  const valid = columns.filter((column) => mostly(column, isValid));
  const holding =
    valid.length > 0 ? valid : columns.filter((column) => mostly(column, isCpfShaped));
  const visible = columns.filter(isVisible);
  const named = table.header ? namingPerson('cpf', visible, table) : holding.filter(isVisible);
  const [sole] = named;
  const isBelied = valid.length > 0 && !sole?.cells.some(isCpfShaped);
  if (named.length === 1 && !isBelied) return { best: named };
  return { best: [], candidates: holding.length > 0 ? holding : columns };
}

function guessName(columns: Column[], table: Table): Guess {
  const ofWords = columns.filter(
    (column) =>
      column.cells.length === 0 ||
      mostly(column, (cell) => /^[^@]*\p{L}{2}[^@]*$/u.test(cell) && !looksLikeDay(cell)),
  );
  const fullNames = ofWords.filter((column) => mostly(column, isFullName));
  const visible = ofWords.filter(isVisible);
  if (!table.header)
    return {
      best: [...fullNames, ...visible]
        .filter((column) => isVisible(column) && column.cells.length > 0)
        .slice(0, 1),
    };
  const named = namingPerson('name', visible, table);
  if (named.length === 1) return { best: named };
  const candidates = named.length > 0 ? named : fullNames;
  return candidates.length > 0 ? { best: named.slice(0, 1), candidates } : { best: [] };
}

/** A bare “Fim” after “Início das férias”. After “Fim das férias”, that period has its end already. */
function mayEndAnotherPeriod(header: string, previous: string): boolean {
  const isBare = /^(?:data )?(?:fim|final|termino|ate|end)$/.test(wordsOf(header));
  return (
    isBare && isAnotherPeriod(previous) && !/\b(?:fim|final|termino|end)\b/.test(wordsOf(previous))
  );
}

function guessLastDay(columns: Column[], { header }: Table): Guess {
  // Its own text names an end, and what stands over it may be a title or another column's group.
  const mayBeEnd = (column: Column): boolean =>
    naming('lastDay', [column], [header?.leaves[column.at] ?? '']).length > 0 &&
    (!isAnotherPeriod(column.header) || !!header?.unsure.includes(column.at));
  const possible = columns.filter(
    (column) => !mostly(column, isTimeOfDay) && !mostly(column, isYesOrNo),
  );
  const named = naming('lastDay', possible.filter(isVisible));
  const dated = possible.filter((column) => {
    if (namesAnotherDate(column.header) && !mayBeEnd(column)) return false;
    // A date beyond the header's columns has slipped, which is a problem of its row.
    if (header && column.at >= header.texts.length && named.length > 0) return false;
    if (column.cells.some(looksLikeDay)) return true;
    if (naming('lastDay', [column]).length > 0)
      return column.cells.some((cell) => readDay(cell) !== null);
    return (
      /\b(?:data|dt|dia|date|quando|aviso|mes)\b/.test(wordsOf(column.header)) &&
      column.cells.some(mayBeDay)
    );
  });
  const best = header ? named.slice(0, 1) : dated.length === 1 ? dated : [];
  const [first] = best;
  const isPlain =
    header &&
    first &&
    dated.every((column) => column === first) &&
    (saysLastDay(first.header) || !first.cells.some(isMoment)) &&
    !mayEndAnotherPeriod(first.header, header.texts[first.at - 1] ?? '');
  return isPlain || dated.length === 0
    ? { best }
    : { best: best.filter((column) => dated.includes(column)), candidates: dated };
}

const GUESSES = { cpf: guessCpf, name: guessName, lastDay: guessLastDay };

function optionsOf(field: Field, candidates: Column[]): Doubt['options'] {
  const options = candidates.map((column) => ({
    value: String(column.at),
    label: ask.column(column),
  }));
  if (field === 'lastDay' && candidates.length > 1) {
    const ends = candidates.filter((column) => naming(field, [column]).length > 0);
    const several = ends.length > 1 ? ends : candidates;
    options.push({ value: placesOf(several).join(), label: ask.earliestOf(several) });
  }
  return field === 'cpf' ? options : [...options, { value: NO_COLUMN, label: ask.noColumn[field] }];
}

function parse(answer: string, { length }: Column[]): number[] {
  const places =
    answer === NO_COLUMN
      ? []
      : answer.split(',').map((at) => (/^\d+$/.test(at) ? Number(at) : length));
  if (places.some((at) => at >= length)) throw badInput('mapping', say.badMapping);
  return places;
}

/**
 * Finds each field's columns, and asks where the header and the contents do not settle it.
 * `scope` tells a later table's questions from those of the first.
 */
export function readColumns(
  table: Table,
  hidden: number[],
  inquiry: Inquiry,
  scope: string,
): ReadTable {
  const columns = columnsOf(table, hidden);
  const fields: Fields = { cpf: [], name: [], lastDay: [] };
  const otherDates = placesOf(columns.filter(({ header }) => namesAnotherDate(header)));
  const given = FIELDS.flatMap((field) =>
    parse(inquiry.recall({ id: field + scope, memoryKey: null }) ?? NO_COLUMN, columns).map(
      (at) => ({ field, at }),
    ),
  );
  if (new Set(given.map(({ at }) => at)).size < given.length)
    throw badInput('mapping', say.badMapping);

  for (const field of FIELDS) {
    const taken = [
      ...Object.values(fields).flat(),
      ...given.filter((each) => each.field !== field).map(({ at }) => at),
    ];
    const free = columns.filter(({ at }) => !taken.includes(at));
    const { best, candidates } = GUESSES[field](free, table);
    const id = field + scope;
    // An earlier answer holds only among the same candidates: a column may have been empty then.
    const memoryKey = digest(id, columns.length, placesOf(candidates ?? best), !candidates);
    const known = inquiry.recall({ id, memoryKey });
    const chosen = known === null ? null : parse(known, columns);
    const isMissing = field === 'cpf' && chosen?.length === 0;
    fields[field] = chosen?.filter((at) => !taken.includes(at)) ?? placesOf(best);

    if (candidates || isMissing || (chosen && chosen.join() !== placesOf(best).join())) {
      const offered = free.filter(
        (column) =>
          isMissing || (candidates ?? best).includes(column) || chosen?.includes(column.at),
      );
      const question = {
        id,
        line: lineOf(table),
        memoryKey,
        question: ask.whichColumn[field](offered),
        options: optionsOf(field, offered),
      };
      inquiry.ask(question, isMissing);
    }
    if (field === 'lastDay' && chosen) otherDates.push(...placesOf(candidates ?? best));
    if (fields.cpf.length === 0) break;
  }

  if (fields.name.length === 1) {
    const surnames = columns.filter((column) => isVisible(column) && isSurname(column.header));
    const isMiddle = ({ header }: Column): number => Number(/meio|middle/i.test(header));
    surnames.sort((a, b) => isMiddle(b) - isMiddle(a));
    fields.name = [...new Set([...fields.name, ...placesOf(surnames)])];
  }
  return { columns, fields, otherDates };
}
