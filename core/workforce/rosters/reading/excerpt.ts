import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import { FIELDS, type ReadTable } from './columns.ts';
import type { Layout } from './layout.ts';
import type { People } from './people.ts';
import type { Doubt, ExcerptRow, Reading } from './reading.ts';

const FIRST_ROWS = 8;
const SAMPLES = 3;

export function describeColumns({ columns, fields }: ReadTable): Reading['columns'] {
  return columns.map(({ at, header, hidden, cells }) => {
    const field = FIELDS.find((each) => fields[each].includes(at));
    return {
      header,
      samples: cells.slice(0, SAMPLES),
      ...(hidden && { hidden }),
      ...(field && { field }),
    };
  });
}

/** The first rows, with the last titles above them, and the first row of each doubt. */
export function excerptOf(
  sheetRows: SheetRow[],
  layout: Layout,
  people: People,
  doubts: Doubt[],
): ExcerptRow[] {
  const start = Math.max(0, layout.above.length - 2);
  const end = layout.above.length + FIRST_ROWS;
  const doubted = new Set(doubts.map(({ line }) => line));
  const shown = sheetRows.filter(({ line }, at) => (at >= start && at < end) || doubted.has(line));

  return shown.map(({ line, cells, struck, marked }) => {
    const person = people.rows.find((row) => row.line === line);
    function readAs(): ExcerptRow['readAs'] {
      if (layout.headerLines.has(line)) return 'HEADER';
      if (people.waiting.has(line)) return 'DOUBT';
      if (person) return person.mark?.gone ? 'GONE' : 'PERSON';
      return people.problems.some((problem) => problem.line === line) ? 'PROBLEM' : 'PASSED_OVER';
    }
    return {
      line,
      cells,
      struck: !!struck?.includes(true),
      marked: !!marked?.includes(true),
      readAs: readAs(),
      name: person?.name ?? null,
      lastDay: person?.lastDay ?? null,
    };
  });
}
