import { CFB } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { workbook, zip } from '../../../e2e/support/workbook.ts';
import { Refusal } from '../common/refusal.ts';
import { openSheets } from './open-sheets.ts';

async function read(file: Uint8Array | string, limit = 100) {
  const [sheet] = await openSheets(Buffer.from(file), /^cpf$/i);
  return { rows: await sheet.read(limit), hiddenColumns: sheet.hiddenColumns() };
}

/** Every format below holds this sheet. */
const EXPECTED = {
  hiddenColumns: [2],
  rows: [
    {
      line: 1,
      hidden: false,
      cells: ['Férias', '', 'Hora'],
      spans: [{ column: 0, columns: 2, rows: 1 }],
    },
    {
      line: 2,
      hidden: false,
      cells: ['Ana', '2030-06-30', '17:00'],
      struck: [true],
      spans: [{ column: 1, columns: 1, rows: 2 }],
    },
    { line: 3, hidden: false, cells: ['Rui', '2030-06-30', '2030-06-30 17:00'], marked: [true] },
    { line: 4, hidden: true, cells: ['Eva', 'cinza', '1234567890'], marked: [true] },
  ],
};
const [DAY, HOUR] = [47664, 17 / 24];

const styled = (style, text: string) => ({ type: 'str', style, xml: `<v>${text}</v>` });
const xlsx = workbook([
  {
    name: 'A',
    merge: 'A1:B1 B2:B3',
    hiddenColumns: [2],
    hiddenLines: [4],
    rows: [
      ['Férias', null, 'Hora'],
      [styled('struck', 'Ana'), new Date('2030-06-30'), { style: 'time', xml: `<v>${HOUR}</v>` }],
      [styled('red', 'Rui'), null, new Date('2030-06-30T17:00Z')],
      [styled('filled', 'Eva'), styled('grey', 'cinza'), 1234567890],
    ],
  },
]);

const utf16 = zipSync(
  Object.fromEntries(
    Object.entries(unzipSync(xlsx)).map(([path, part], n) => {
      const wide = Buffer.from(`\uFEFF${strFromU8(part)}`, 'utf16le');
      return [path, n % 2 ? wide.swap16() : wide];
    }),
  ),
  { mtime: '2030-01-01' },
);

const odsCell = (text: string, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const odsDate = (iso: string) => `office:value-type="date" office:date-value="${iso}"`;
const odsOf = (table: string, styles = '') =>
  zip({
    'content.xml': `<office:document-content>${styles}<office:spreadsheet><table:table table:name="A">${table}</table:table></office:spreadsheet></office:document-content>`,
  });
const ods = odsOf(
  `<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>
  <table:table-row>${odsCell('Férias', 'table:number-columns-spanned="2"')}<table:covered-table-cell><text:p>velho</text:p></table:covered-table-cell>
    <table:table-cell><office:annotation><text:p>nota</text:p></office:annotation><text:p>Hora</text:p></table:table-cell></table:table-row>
  <table:table-row>${odsCell('<text:span text:style-name="s">Ana</text:span>')}${odsCell('30/06', `${odsDate('2030-06-30')} table:number-rows-spanned="2"`)}
    ${odsCell('5 PM', 'office:value-type="time" office:time-value="PT17H00M00S"')}</table:table-row>
  <table:table-row>${odsCell('Rui', 'table:style-name="child"')}<table:covered-table-cell/>${odsCell('30/06', odsDate('2030-06-30T17:00:00'))}</table:table-row>
  <table:table-row table:visibility="filter">${odsCell('Eva', 'table:style-name="f"')}${odsCell('cinza')}${odsCell('1E9', 'office:value-type="float" office:value="1234567890"')}</table:table-row>
  <table:table-row table:number-rows-repeated="1048572"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`,
  `<style:style style:name="s"><style:text-properties style:text-line-through-style="solid"/></style:style>
  <style:style style:name="r"><style:text-properties fo:color="#c9211e"/></style:style>
  <style:style style:name="child" style:parent-style-name="r"/>
  <style:style style:name="f"><style:table-cell-properties fo:background-color="#ffff00"/></style:style>`,
);

const html = Buffer.from(
  `<html><head><title>Relação</title><style><!-- td.x {text-decoration: line-through} --></style></head>
  <table><col span=2><col style="display:none"><tr><th colspan=2>F&eacute;rias<th>Hora
  <tr><td class=x>Ana<td rowspan=2>2030-06-30<td>17:00
  <tr><td><font color=red>Rui</font><script>x()</script><td>2030-06-30<br>17:00
  <tr hidden><td bgcolor="#ff0">Eva<td style="background:silver">cinza<td>="1234567890"</table>`,
  'latin1',
);

const data = (type: string, value: string, attributes = '') =>
  `<Cell ${attributes}><Data ss:Type="${type}">${value}</Data></Cell>`;
const excelXml =
  Buffer.from(`<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
  <Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="r"><Font ss:Color="#FF0000"/></Style>
  <Style ss:ID="f"><Interior ss:Color="#FFFF00"/></Style></Styles><Worksheet ss:Name="A"><Table><Column ss:Index="3" ss:Hidden="1"/>
  <Row>${data('String', 'Férias', 'ss:MergeAcross="1"')}${data('String', 'Hora')}</Row>
  <Row>${data('String', 'Ana', 'ss:StyleID="s"')}${data('DateTime', '2030-06-30T00:00:00.000', 'ss:MergeDown="1"')}${data('DateTime', '1899-12-31T17:00:00.000')}</Row>
  <Row>${data('String', 'Rui', 'ss:StyleID="r"')}${data('DateTime', '2030-06-30T17:00:00.000', 'ss:Index="3"')}</Row>
  <Row ss:Hidden="1">${data('String', 'Eva', 'ss:StyleID="f"')}${data('String', 'cinza')}${data('Number', '1234567890')}</Row>
  </Table></Worksheet></Workbook>`);

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
function record(type: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([words(type, body.length), body]);
}
function compound(name: string, content: Buffer): Buffer {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, name, content);
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
}

/** The records of an Excel 97 workbook, as [MS-XLS] lays them out. */
function xlsRecords(...extra: Buffer[]): Buffer {
  const begin = (kind: number) => record(0x809, words(0x600, kind, 0, 0, 0, 0, 0, 0));
  const name = Buffer.from([1, 0, 65]);
  const font = (flags: number, colour: number) =>
    record(0x31, words(200, flags, colour, 400, 0, 0, 0), name);
  const style = (number: number, format: number, fill = 0) =>
    record(0xe0, words(number, format, 0, 0, 0, 0, 0, 0, fill && 0x400, fill));
  const text = (row: number, column: number, xf: number, value: string) =>
    record(0x204, words(row, column, xf, value.length), Buffer.from(`\0${value}`, 'latin1'));
  const number = (row: number, column: number, xf: number, value: number) =>
    record(0x203, words(row, column, xf), Buffer.from(Float64Array.of(value).buffer));
  const head = (sheetAt: number) =>
    Buffer.concat([
      begin(5),
      ...extra,
      ...[0, 0, 0, 8].map((flags) => font(flags, 8)),
      font(0, 10),
      style(0, 0),
      style(0, 14),
      style(0, 20),
      style(3, 0),
      style(5, 0),
      style(0, 0, 13),
      style(0, 0, 22),
      record(0x85, words(sheetAt, 0, 0), name),
      record(0xa),
    ]);
  return Buffer.concat([
    head(head(0).length),
    begin(0x10),
    record(0x7d, words(2, 2, 2000, 0, 1, 0)),
    record(0x208, words(3, 0, 3, 255, 0, 0, 0x120, 0)),
    text(0, 0, 0, 'Férias'),
    text(0, 2, 0, 'Hora'),
    text(1, 0, 3, 'Ana'),
    number(1, 1, 1, DAY),
    number(1, 2, 2, HOUR),
    text(2, 0, 4, 'Rui'),
    number(2, 2, 1, DAY + HOUR),
    text(3, 0, 5, 'Eva'),
    text(3, 1, 6, 'cinza'),
    number(3, 2, 0, 1234567890),
    record(0xe5, words(2, 0, 0, 0, 1, 1, 2, 1, 1)),
    record(0xa),
  ]);
}
const xls = compound('Workbook', xlsRecords());
const FILES = { xlsx, utf16, ods, xls, html, excelXml };

describe('a sheet reads as a person sees it', () => {
  test.each(Object.entries(FILES))('from %s', async (_, file) => {
    expect(await read(file)).toEqual(EXPECTED);
  });

  test('when only its first row is asked for', async () => {
    expect(await read(xlsx, 1)).toEqual({ ...EXPECTED, rows: EXPECTED.rows.slice(0, 1) });
  });

  test('when many files are read at once', async () => {
    const names = ['Ana', 'Rui', 'Eva'];
    const all = await Promise.all(names.map((name) => read(workbook([{ name, rows: [[name]] }]))));
    expect(all.map(({ rows }) => rows[0]?.cells[0])).toEqual(names);
  });

  test('an inline text has its own formatting, and neither the value nor the hints beside it', async () => {
    const xml = '<v>0</v><is><r><rPr><strike/></rPr><t>Ana</t></r><rPh><t>a</t></rPh></is>';
    const { rows } = await read(workbook([{ name: 'A', rows: [[{ type: 'inlineStr', xml }]] }]));
    expect(rows).toMatchObject([{ cells: ['Ana'], struck: [true] }]);
  });

  test('a heading between two tables of a page is a row', async () => {
    const { rows } = await read('<table><td>Ana</table><h2>Desligados</h2><table><td>Rui</table>');
    expect(rows.map(({ cells }) => cells)).toEqual([['Ana'], ['Desligados'], ['Rui']]);
  });
});

describe('refusals', () => {
  const repeated = (rows: number, columns: number) =>
    odsOf(
      `<table:table-row table:number-rows-repeated="${rows}">${odsCell('x'.repeat(500), `table:number-columns-repeated="${columns}"`)}</table:table-row>`,
    );

  test.each([
    [
      'an XLS with a password',
      compound('Workbook', xlsRecords(record(0x2f, words(0, 1, 1)))),
      /password/,
    ],
    ['an XLSX with a password', compound('EncryptedPackage', Buffer.alloc(9)), /password/],
    [
      'an ODS with a password',
      zip({ 'content.xml': '?', 'META-INF/manifest.xml': '<m><encryption-data/></m>' }),
      /password/,
    ],
    ['a Word document', compound('WordDocument', Buffer.alloc(9)), /document other than/],
    ['an XLS cut short', compound('Workbook', xlsRecords().subarray(0, -44)), /damaged/],
    ['an XLS whose sectors form a loop', Buffer.from(xls).fill(0, 512, 1024), /damaged/],
    ['a page cut short', html.subarray(0, -40), /damaged/],
    ['XML cut short', excelXml.subarray(0, -40), /damaged/],
    ['a cell repeated too far right', repeated(1, 1e9), /256 columns/],
    ['a cell repeated into too much text', repeated(1000, 250), /100 MB/],
  ])('%s', async (_, file, cause) => {
    await expect(read(file, 55_000)).rejects.toMatchObject({
      field: 'file',
      message: expect.stringMatching(cause),
    });
  });

  test('a file with changed bytes is read or refused, and nothing else', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(ods, xlsRecords(), xls, html, excelXml),
        edits,
        async (file, changes) => {
          const bytes = Uint8Array.from(file);
          for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
          await read(bytes).catch((error) => expect(error).toBeInstanceOf(Refusal));
        },
      ),
      { seed: 15, numRuns: 300 },
    );
  });
});
