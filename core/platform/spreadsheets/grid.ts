import { tooLarge, unreadable } from './formats.ts';
import type { Look } from './looks.ts';
import {
  checkColumn,
  MAX_COLUMNS,
  visibleText,
  type Sheet,
  type SheetRow,
  type Span,
} from './sheet.ts';

const LAST_LINE = 1_048_576;
const MAX_MERGED_CELLS = 5_000_000;
export const MAX_GRID_ROWS = 100_000;

export interface Placement {
  line: number;
  column: number;
  hidden?: boolean;
  look?: Look;
}

function put<Value>(list: Value[], column: number, value: Value, blank: Value): Value[] {
  while (list.length < column) list.push(blank);
  list[column] = value;
  return list;
}

function write(row: SheetRow, column: number, text: string, look: Look = {}): void {
  put(row.cells, column, text, '');
  if (look.struck) row.struck = put(row.struck ?? [], column, true, false);
  if (look.red || look.filled) row.marked = put(row.marked ?? [], column, true, false);
}

/**
 * Gathers a sheet's cells, whatever the format. Its limits apply when it is read, so that a large
 * sheet that nobody wants does not spoil the others.
 */
export class Grid {
  private readonly rows = new Map<number, SheetRow>();
  private readonly merges: (Span & { line: number })[] = [];
  private readonly hidden = new Set<number>();
  private firstWideLine = Infinity;

  get isFull(): boolean {
    return this.rows.size > MAX_GRID_ROWS;
  }

  set({ line, column, hidden = false, look }: Placement, text: string): void {
    if (!text) return;
    if (!Number.isInteger(line) || line < 1 || line > LAST_LINE) throw unreadable('damaged');
    if (!Number.isInteger(column) || column < 0) throw unreadable('damaged');
    let row = this.rows.get(line);
    if (!row && this.isFull) return;
    if (!row) this.rows.set(line, (row = { line, cells: [], hidden }));
    if (column < MAX_COLUMNS) write(row, column, text, look);
    else this.firstWideLine = Math.min(this.firstWideLine, line);
  }

  merge(line: number, span: Span): void {
    const columns = Math.min(span.columns, MAX_COLUMNS - span.column);
    const rows = Math.min(span.rows, LAST_LINE);
    if (columns >= 1 && rows >= 1 && columns * rows > 1) {
      this.merges.push({ line, column: span.column, columns, rows });
    }
  }

  hideColumns(first: number, count = 1): void {
    const end = Math.min(first + count, MAX_COLUMNS);
    for (let column = Math.max(first, 0); column < end; column++) this.hidden.add(column);
  }

  hiddenColumns(): number[] {
    return [...this.hidden].sort((a, b) => a - b);
  }

  read(limit: number): SheetRow[] {
    if (this.isFull && limit > MAX_GRID_ROWS) throw tooLarge();
    this.applyMerges();
    const rows = [...this.rows.values()].sort((a, b) => a.line - b.line).slice(0, limit);
    if (rows.some(({ line }) => line === this.firstWideLine)) {
      checkColumn(MAX_COLUMNS, this.firstWideLine);
    }
    return rows;
  }

  /** A date merged down several rows is stored in the first, and meant for all. */
  private applyMerges(): void {
    const merged = this.merges.reduce((sum, { rows }) => sum + rows, 0);
    if (merged > MAX_MERGED_CELLS) throw unreadable('damaged');
    for (const { line, ...span } of this.merges.splice(0)) {
      const top = this.rows.get(line);
      if (!top) continue;
      (top.spans ??= []).push(span);
      const text = top.cells[span.column];
      const look = { struck: top.struck?.[span.column], filled: top.marked?.[span.column] };
      for (let below = 1; text && below < span.rows; below++) {
        const row = this.rows.get(line + below);
        if (row) write(row, span.column, text, look);
      }
    }
  }
}

/** `load` runs once, when the sheet is first read. */
export function gridSheet(
  name: string | null,
  hidden: boolean,
  load: () => Grid | Promise<Grid>,
): Sheet {
  let grid: Grid | undefined;
  return {
    name: name === null ? null : visibleText(name),
    hidden,
    read: async (limit) => (grid ??= await load()).read(limit),
    hiddenColumns: () => grid?.hiddenColumns() ?? [],
  };
}
