import * as ask from './questions.ts';
import * as say from './wording.ts';
import { badInput } from '../../../platform/common/refusal.ts';
import { openSheets } from '../../../platform/spreadsheets/open-sheets.ts';
import type { Sheet } from '../../../platform/spreadsheets/sheet.ts';
import { FIELDS, NO_COLUMN, readColumns, type ReadTable } from './columns.ts';
import { isMaskedCpf, looksLikeCpf } from './cpf-cell.ts';
import { describeColumns, excerptOf } from './excerpt.ts';
import { wordsOf } from './headers.ts';
import { digest, Inquiry } from './inquiry.ts';
import { findLayout, hasCpf, LAYOUT_ROWS, lineOf, type Layout, type Table } from './layout.ts';
import { readPeople, type People } from './people.ts';
import {
  MAX_ROSTER_BYTES,
  MAX_ROSTER_ROWS,
  SHEET,
  type Answers,
  type Mapping,
  type Reading,
  type ReadingChoices,
} from './reading.ts';

const CPF_OR_ITS_HEADER = /^ ?(?:c\.?p\.?f\.?|\d{1,3}\.?\d{3}\.?\d{3}-?\d\d) ?$/i;
/** Leaves room for the titles, headers and totals of a printed report. */
const MAX_SHEET_ROWS = MAX_ROSTER_ROWS * 1.1;

const namesOf = (sheets: Sheet[]): string[] => sheets.flatMap(({ name }) => name ?? []);

/** The visible sheets that list people or, failing that, the first with anything in it. */
async function likelySheets(sheets: Sheet[]): Promise<Sheet[]> {
  const visible = sheets.filter(({ hidden }) => !hidden);
  if (visible.length < 2) return visible;
  const found = [];
  for (const sheet of visible) {
    const rows = await sheet.read(2 * LAYOUT_ROWS);
    const [table] = (await findLayout(rows)).tables;
    const mapped = readColumns(table, [], new Inquiry({}, {}), '').fields.cpf.length > 0;
    const rank = 4 * +table.body.some(hasCpf) + +mapped + +(mapped && table.header !== null);
    if (rows.length > 0) found.push({ sheet, rank });
  }
  return found
    .sort((a, b) => b.rank - a.rank)
    .filter(({ rank }, index) => index === 0 || rank >= 4)
    .map(({ sheet }) => sheet);
}

function chosenSheet(sheets: Sheet[], name: string): Sheet {
  const sheet = sheets.find((candidate) => candidate.name === name || candidate.name === null);
  if (!sheet) throw badInput('sheet', say.noSuchSheet(name));
  return sheet;
}

/** A mapping as the answers to the questions about columns. */
export function answersOf(mapping: Mapping | undefined): Answers {
  if (!mapping) return {};
  return Object.fromEntries(FIELDS.map((field) => [field, String(mapping[field] ?? NO_COLUMN)]));
}

function signatureOf({ tables }: Layout, hidden: number[]): string | null {
  const headers = tables[0].header?.texts.map(wordsOf);
  return headers ? digest(headers, hidden) : null;
}

/** One problem for a list whose CPFs are all masked, instead of one a row. */
function withOneForMasks(people: People, table: Table, { columns, fields }: ReadTable): People {
  const cells = columns[fields.cpf[0] ?? -1]?.cells ?? [];
  if (people.rows.length > 0 || !cells.some(isMaskedCpf) || cells.some(looksLikeCpf)) return people;
  return {
    ...people,
    problems: [{ line: lineOf(table), message: say.maskedCpfs, cpf: null, name: null }],
  };
}

/** Reads a CSV, an XLSX or pasted cells. A file that cannot be read at all is a `Refusal`. */
export async function readRoster(
  bytes: Uint8Array,
  choices: ReadingChoices = {},
): Promise<Reading> {
  if (bytes.length > MAX_ROSTER_BYTES) throw badInput('file', say.tooManyBytes);
  const sheets = await openSheets(bytes, CPF_OR_ITS_HEADER);
  const [sheet, ...unread] = choices.sheet
    ? [chosenSheet(sheets, choices.sheet)]
    : await likelySheets(sheets);
  const sheetRows = (await sheet?.read(Math.ceil(MAX_SHEET_ROWS) + 1)) ?? [];
  if (!sheet || sheetRows.length === 0) throw badInput('file', say.emptyFile);
  if (sheetRows.length > MAX_SHEET_ROWS) throw badInput('file', say.tooManyRows);

  const layout = await findLayout(sheetRows);
  const hidden = sheet.hiddenColumns();
  const signature = signatureOf(layout, hidden);
  const inquiry = new Inquiry(
    { ...answersOf(choices.mapping), ...choices.answers },
    choices.remembered?.[signature ?? ''] ?? {},
  );
  const [first, ...later] = layout.tables;
  if (unread.length > 0) {
    inquiry.ask(
      {
        id: SHEET,
        line: lineOf(first),
        memoryKey: null,
        ...ask.whichSheet(namesOf([sheet, ...unread])),
      },
      true,
    );
  }
  const main = readColumns(first, hidden, inquiry, '');
  const tables = new Map([[first, main]]);
  for (const table of later)
    tables.set(table, readColumns(table, hidden, inquiry, digest(table.header?.texts)));

  const people = await readPeople(layout, tables, sheet.name, inquiry);
  if (people.rows.length + people.problems.length > MAX_ROSTER_ROWS)
    throw badInput('file', say.tooManyRows);
  const { rows, problems } = withOneForMasks(people, first, main);
  const {
    name: [name = null],
    cpf: [cpf = null],
    lastDay: [lastDay = null],
  } = main.fields;
  const { doubts, toRemember } = inquiry;
  return {
    sheets: namesOf(sheets),
    sheet: sheet.name,
    columns: describeColumns(main),
    mapping: { name, cpf, lastDay },
    rows,
    problems,
    doubts,
    excerpt: excerptOf(sheetRows, layout, people, doubts),
    signature,
    toRemember,
  };
}
