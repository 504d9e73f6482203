import { badInput } from '../../../platform/common/refusal.ts';
import { openSheets } from '../../../platform/spreadsheets/open-sheets.ts';
import type { Sheet } from '../../../platform/spreadsheets/sheet.ts';
import {
  describeColumns,
  findLayout,
  holdsPeople,
  LAYOUT_ROWS,
  layoutProblem,
  unclaimedDates,
} from './layout.ts';
import { readPeople } from './people.ts';
import {
  MAX_ROSTER_BYTES,
  MAX_ROSTER_ROWS,
  type Mapping,
  type Reading,
  type ReadingChoices,
} from './reading.ts';
import * as say from './wording.ts';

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
    const layout = findLayout(rows);
    const mapped = layout.mapping.cpf !== null;
    const rank = 4 * +holdsPeople(layout) + +mapped + +(mapped && layout.header !== null);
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

function checkMapping({ name, cpf, lastDay }: Mapping, width: number): void {
  const columns = [name, cpf, lastDay].filter((column) => column !== null);
  const exist = columns.every((at) => Number.isInteger(at) && at >= 0 && at < width);
  if (!exist || new Set(columns).size < columns.length) throw badInput('mapping', say.badMapping);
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

  const layout = findLayout(sheetRows);
  const columns = describeColumns(layout);
  if (choices.mapping) checkMapping(choices.mapping, columns.length);
  const mapping = choices.mapping ?? layout.mapping;
  const described = { sheets: namesOf(sheets), sheet: sheet.name, columns, mapping };
  if (mapping.cpf === null) {
    return { ...described, rows: [], problems: [layoutProblem(layout, say.whichCpf)] };
  }

  const { rows, problems } = await readPeople({ ...layout, mapping });
  if (rows.length + problems.length > MAX_ROSTER_ROWS) throw badInput('file', say.tooManyRows);
  const doubts = choices.mapping ? [] : unclaimedDates(layout);
  if (unread.length > 0) {
    doubts.push(layoutProblem(layout, say.otherSheets(sheet.name ?? '', namesOf(unread))));
  }
  return { ...described, rows, problems: [...doubts, ...problems] };
}
