import { Parser } from 'htmlparser2';
import { unguarded } from './delimited.ts';
import { unreadable } from './formats.ts';
import { Grid, gridSheet } from './grid.ts';
import { addRules, lookOfElement, type HtmlLook, type Rules } from './html-styles.ts';
import { withPart, type Look } from './looks.ts';
import { MAX_COLUMNS, visibleText, type Sheet } from './sheet.ts';
import type { Attributes } from './xml.ts';

const MAX_DEPTH = 256;
const UNSEEN = ['style', 'script', 'title', 'xml', 'template', 'noframes'];
const BLOCK = /^(?:p|div|br|li|h[1-6]|caption)$/;

const sizeOf = (span: string | undefined): number => Math.max(parseInt(span ?? '') || 1, 1);

/**
 * A web page's tables as one sheet, as Excel opens them. Text between tables gets a row of its own,
 * since a heading can say that the people below it have left.
 */
export function openHtml(source: string): Sheet[] {
  const grid = new Grid();
  const rules: Rules = new Map();
  const open: { tag: string; look: HtmlLook }[] = [];
  const shownColumns = new Set<number>();
  const hiddenColumns = new Set<number>();
  /** By column: the last line that a cell from above reaches. */
  let coveredTo: number[] = [];
  let [line, column, declaredColumns, tables, unseen] = [0, 0, 0, 0, 0];
  let [hidden, inRow, hasEnded] = [false, false, false];
  let cell: { column: number; isHidden: boolean } | undefined;
  let text = '';
  let look: Look = {};

  function flush(): void {
    const shown = visibleText(text);
    if (cell) {
      grid.set({ line, column: cell.column, hidden, look }, unguarded(shown));
      if (shown && !hidden) (cell.isHidden ? hiddenColumns : shownColumns).add(cell.column);
    } else if (shown) grid.set({ line: ++line, column: 0, look }, shown);
    [cell, text, look] = [undefined, '', {}];
  }

  function openCell({ colspan, rowspan }: Attributes, isHidden: boolean): void {
    while ((coveredTo[column] ?? 0) >= line && column < MAX_COLUMNS) column++;
    const span = { column, columns: sizeOf(colspan), rows: sizeOf(rowspan) };
    grid.merge(line, span);
    cell = { column, isHidden };
    column += span.columns;
    for (let at = span.column; at < Math.min(column, MAX_COLUMNS); at++)
      coveredTo[at] = line + span.rows - 1;
  }

  function onStructure(tag: string): void {
    if (/^t(?:able|[rdh])$/.test(tag) || (!cell && BLOCK.test(tag))) flush();
    else if (BLOCK.test(tag)) text += ' ';
    if (tag === 'table' || tag === 'tr') inRow = false;
    if (tag === 'table') [coveredTo, declaredColumns] = [[], 0];
  }

  const parser = new Parser({
    onopentag(tag, attributes) {
      const own = lookOfElement(tag, attributes, open.at(-1)?.look ?? {}, rules);
      const isCell = tag === 'td' || tag === 'th';
      // A cell outside any row starts one.
      const startsRow = tag === 'tr' || (isCell && !inRow);
      if (open.push({ tag, look: own }) > MAX_DEPTH) throw unreadable('damaged');
      if (UNSEEN.includes(tag)) unseen++;
      onStructure(tag);
      if (tag === 'table') tables++;
      if (startsRow) [line, column, hidden, inRow] = [line + 1, 0, own.hidden ?? false, true];
      if (isCell) openCell(attributes, own.hidden ?? false);
      if (tag === 'col') {
        if (own.hidden) grid.hideColumns(declaredColumns, sizeOf(attributes.span));
        declaredColumns += sizeOf(attributes.span);
      }
    },
    ontext(part) {
      const parent = open.at(-1);
      if (parent?.tag === 'style') addRules(rules, part);
      // A hidden row or cell is kept, to be reported. Hidden words in a visible one are not.
      if (unseen > 0 || (parent?.look.hidden && !cell?.isHidden)) return;
      text += part;
      if (part.trim()) look = withPart(look, parent?.look);
    },
    onclosetag(tag, isImplied) {
      // A download cut short would read as a list without its last people.
      if (tag === 'table' && isImplied && hasEnded) throw unreadable('damaged');
      open.pop();
      if (UNSEEN.includes(tag)) unseen--;
      onStructure(tag);
    },
  });
  parser.write(source);
  hasEnded = true;
  parser.end();
  flush();
  if (tables === 0 || line === 0) throw unreadable('markup');
  for (const at of hiddenColumns) if (!shownColumns.has(at)) grid.hideColumns(at);
  return [gridSheet(null, false, () => grid)];
}
