import { Grid, gridSheet } from './grid.ts';
import { isColoured, isRed, withPart, type Look } from './looks.ts';
import { isoText } from './moments.ts';
import { MAX_COLUMNS, visibleText, type Sheet } from './sheet.ts';
import { isTrue, xmlParser, type Attributes } from './xml.ts';

const unprefixed = (attributes: Attributes): Attributes =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name.replace(/.*:/, ''), value]),
  );

function dataText(type: string | undefined, data: string): string {
  const text = visibleText(data);
  if (type === 'DateTime') return isoText(text);
  if (type === 'Boolean') return isTrue(text) ? 'TRUE' : 'FALSE';
  return type === 'Number' && text && Number.isFinite(+text) ? String(+text) : text;
}

/** Excel's “XML Spreadsheet 2003”, which payroll systems export under the name .xls. */
export function openExcelXml(source: string): Sheet[] {
  const sheets: { name: string; hidden: boolean; grid: Grid }[] = [];
  const styles = new Map<string | undefined, Look>();
  let sheet = { name: '', hidden: false, grid: new Grid() };
  let [row, cell]: [Attributes, Attributes] = [{}, {}];
  let [style, look]: [Look, Look] = [{}, {}];
  let columnStyles: (string | undefined)[] = [];
  let [line, column] = [0, 0];
  let type: string | undefined;
  let data = '';
  const path: string[] = [];

  function openColumn({ Index, Span = '0', Hidden, StyleID }: Attributes): void {
    const first = Index ? +Index - 1 : column;
    column = first + +Span + 1;
    if (isTrue(Hidden)) sheet.grid.hideColumns(first, column - first);
    for (let at = Math.max(first, 0); at < Math.min(column, MAX_COLUMNS); at++)
      columnStyles[at] = StyleID;
  }

  function closeCell(): void {
    const { Index, MergeAcross = '0', MergeDown = '0', StyleID, Formula } = cell;
    if (Index) column = +Index - 1;
    const styled = styles.get(StyleID ?? row.StyleID ?? columnStyles[column] ?? 'Default');
    sheet.grid.set(
      { line, column, hidden: isTrue(row.Hidden), look: withPart(styled, look) },
      Formula && !type ? '#FORMULA' : dataText(type, data),
    );
    sheet.grid.merge(line, { column, columns: +MergeAcross + 1, rows: +MergeDown + 1 });
    column += +MergeAcross + 1;
  }

  const parser = xmlParser({
    open(tag, prefixed) {
      const attributes = unprefixed(prefixed);
      const { Color, StrikeThrough } = attributes;
      path.push(tag);
      if (path.includes('Comment')) return;
      if (tag === 'Style')
        styles.set(attributes.ID, (style = { ...styles.get(attributes.Parent) }));
      else if (tag === 'Font' && path.includes('Style')) {
        Object.assign(style, { struck: isTrue(StrikeThrough), red: isRed(Color) });
      } else if (tag === 'Font') look.red ||= isRed(Color);
      else if (tag === 'S') look.struck = true;
      else if (tag === 'Interior') style.filled = isColoured(Color);
      else if (tag === 'Worksheet') {
        sheets.push((sheet = { name: attributes.Name ?? '', hidden: false, grid: new Grid() }));
        [line, column, columnStyles, row] = [0, 0, [], {}];
      } else if (!path.includes('Table')) return;
      else if (tag === 'Column') openColumn(attributes);
      else if (tag === 'Row') {
        line = attributes.Index ? +attributes.Index : line + Number(row.Span ?? 0) + 1;
        [row, column] = [attributes, 0];
      } else if (tag === 'Cell') [cell, type, data, look] = [attributes, undefined, '', {}];
      else if (tag === 'Data') type = attributes.Type ?? 'String';
    },
    text(text) {
      if (path.includes('Data') && !path.includes('Comment')) data += text;
      else if (path.at(-1) === 'Visible') sheet.hidden = text.includes('Hidden');
    },
    close(tag) {
      path.pop();
      if (tag === 'Cell' && path.includes('Table')) closeCell();
    },
  });
  parser.write(source.trimStart());
  parser.close();
  return sheets.map(({ name, hidden, grid }) => gridSheet(name, hidden, () => grid));
}
