import * as say from './wording.ts';
import { badInput } from '../../../platform/common/refusal.ts';
import { forEachPaced } from '../../../platform/spreadsheets/pace.ts';
import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import { filled, headerAt, isCpfShaped, isWords, type Header } from './header-block.ts';
import { columnsNaming } from './headers.ts';

/** How many rows are searched for the first header. */
export const LAYOUT_ROWS = 100;
const MAX_TABLES = 20;

/** The rows under one header, however often a printed report repeats it. */
export interface Table {
  header: Header | null;
  body: SheetRow[];
}

export interface Layout {
  /** Titles and the like. */
  above: SheetRow[];
  /** A later table may have other columns. */
  tables: [Table, ...Table[]];
  /** Every row under the first header but later headers, in order. */
  body: { row: SheetRow; table: Table }[];
  headerLines: Set<number>;
}

export const hasCpf = ({ cells }: SheetRow): boolean => cells.some(isCpfShaped);

/** 2 for a row that names the CPF and the name, 1 for the CPF alone, else 0. */
function headerScore(row: SheetRow): number {
  if (hasCpf(row) || columnsNaming('cpf', row.cells).length === 0) return 0;
  return columnsNaming('name', row.cells).length > 0 ? 2 : 1;
}

function headerIndex(top: SheetRow[]): number {
  const scores = top.map(headerScore);
  const best = Math.max(0, ...scores);
  if (best > 0) return scores.indexOf(best);

  // No known header matched, so take the fullest row of words above the first person.
  const person = top.find(hasCpf);
  const before = person ? top.slice(0, top.indexOf(person)) : top;
  const widths = before.map((row) => (isWords(row) ? filled(row) : 0));
  const widest = Math.max(Math.min(2, person ? filled(person) : 1), ...widths);
  return person ? widths.lastIndexOf(widest) : widths.indexOf(widest);
}

export async function findLayout(rows: SheetRow[]): Promise<Layout> {
  const found = headerAt(rows, headerIndex(rows.slice(0, LAYOUT_ROWS)));
  const { header = null, start = 0 } = found ?? {};
  const tables: Layout['tables'] = [{ header, body: [] }];
  const headerLines = new Set(header?.rows.map(({ line }) => line));
  const starts = new Map<SheetRow, Table>();
  const rest = rows.slice(start + headerLines.size);
  const leastScore = Math.max(1, ...(header?.rows.map(headerScore) ?? []));
  const firstHeader = new Set(header?.rows.map(({ cells }) => cells.join('\n')));

  await forEachPaced([...rest.entries()], ([index, row]) => {
    if (headerLines.has(row.line) || hasCpf(row)) return;
    const next = headerScore(row) >= leastScore ? headerAt(rest, index)?.header : null;
    if (!next) {
      if (firstHeader.has(row.cells.join('\n'))) headerLines.add(row.line);
      return;
    }
    const same = tables.find((table) => table.header?.texts.join('\n') === next.texts.join('\n'));
    if (!same && tables.length === MAX_TABLES)
      throw badInput('file', say.tooManyTables(MAX_TABLES));
    const table = same ?? { header: next, body: [] };
    if (!same) tables.push(table);
    starts.set(row, table);
    for (const { line } of next.rows) headerLines.add(line);
  });

  let [table] = tables;
  const body = rest.flatMap((row) => {
    table = starts.get(row) ?? table;
    if (headerLines.has(row.line)) return [];
    table.body.push(row);
    return { row, table };
  });
  return { above: rows.slice(0, start), tables, body, headerLines };
}

export function lineOf({ header, body }: Table): number {
  return (header?.rows[0] ?? body[0])?.line ?? 1;
}
