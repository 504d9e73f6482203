import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { workbook, zip } from '../../../../e2e/support/workbook.ts';
import { Refusal } from '../../../platform/common/refusal.ts';
import { readRoster } from './read-roster.ts';
import { MAX_ROSTER_BYTES, MAX_ROSTER_ROWS, openDoubts } from './reading.ts';
import { rosterTemplate } from './template.ts';

function cpfOf(base) {
  const withDigit = (digits) => {
    const sum = [...digits].reduce((total, n, at) => total + n * (digits.length + 1 - at), 0);
    return digits + (((sum * 10) % 11) % 10);
  };
  return withDigit(withDigit(String(base).padStart(9, '0')));
}

const [ANA, RUI] = [cpfOf(4_567_123), cpfOf(529_982_247)];
const HEADER = ['Nome', 'CPF', 'Último dia'];
const BOTH = [`Ana Fictícia|${ANA}|2031-05-04`, `Rui Fictício|${RUI}|null`];

const bytesOf = (file) => (typeof file === 'string' ? Buffer.from(file) : file);
async function read(file, choices?) {
  const reading = await readRoster(bytesOf(file), choices);
  return {
    ...reading,
    rows: reading.rows.map(({ name, cpf, lastDay }) => `${name}|${cpf}|${lastDay}`),
    faults: [
      ...openDoubts(reading).map(({ line, question }) => `${line}: ${question.en}`),
      ...reading.problems.map(({ line, message }) => `${line}: ${message.en}`),
    ],
  };
}
const table = (...lines) => [HEADER.join(';'), ...lines].join('\r\n');
const ana = `Ana Fictícia;${ANA};04/05/2031`;
const rui = `Rui Fictício;${RUI};`;
const like = (pattern) => expect.stringMatching(pattern);

describe('text', () => {
  test.each([
    ['a filled template', `${rosterTemplate()}${ana}\r\n${rui}`],

    ['a declared separator', `sep=#\n${table(ana, rui).replaceAll(';', '#')}`],
    ['an exact repeat', table(ana, rui, ana)],
    ['accents encoded twice', iconv.decode(Buffer.from(table(ana, rui)), 'latin1')],
    ['two encodings', Buffer.concat([Buffer.from(table(ana, '')), Buffer.from(rui, 'latin1')])],
    ['padded quotes', table(` "Ana Fictícia" ; "${ANA}" ; "04/05/2031" `, rui)],
    ['a second table in another order', table(ana, 'CPF;Saída;Nome', `${RUI};;Rui Fictício`)],
    [
      'a printed report',
      `Lista, por CPF\n\n${table(ana, 'Página 1', 'Lista, por CPF', table(rui), ';;', 'Total;191', 'Emitido em 01/02/2031')}`,
    ],
    [
      'look-alike headers',
      `Nome da mãe;CPF do supervisor;Data de nascimento;Data de admissão;Funcionário(a);Nº do C.P.F.;Dt. Término\nMãe;${RUI};01/01/2001;01/01/2020;${ana}\nMãe;${RUI};01/01/2001;01/01/2020;${rui}`,
    ],
  ])('%s reads like a clean file', async (_, file) => {
    expect(await read(file)).toMatchObject({ rows: BOTH, faults: [] });
  });

  test.each([
    '4.5.31',
    '04-05-2031 00:00:00',
    '2031-05-04T23:00:00-03:00',
    '04/mai/31',
    'domingo, 4 de maio de 2031',
    '04052031',
  ])('%s is the fourth of May', async (day) => {
    expect((await read(table(`Ana Fictícia;${ANA};${day}`))).rows).toEqual([BOTH[0]]);
  });

  test.each([
    [`Rui;${RUI.slice(0, 10)}0;`, /check digits/],
    ['Rui;5,29982E+10;', /rounded.*as text/],
    ['Rui;52998200000;', /rounded/],
    ['Rui Sem Documento', /CPF is missing/],
    [`;${RUI};`, /name is missing/],
    [`Rui;${RUI};29/02/2031`, /does not exist/],
    [`Rui;${RUI};47000`, /as a date/],
    [`Rui;${RUI};01/01/85`, /year/],
    [`Rui;${RUI};;01/01/2031`, /outside the header/],
    [`Ana Fictícia;${ANA};05/05/2031`, /line 2 .* another date/],
    [`Rui;${ANA};04/05/2031`, /line 2 .* another name/],
  ])('%s is a problem on its line, and spares the other rows', async (line, cause) => {
    const { rows, problems } = await read(table(ana.replace(/^(\w+) (.+?);/, '"$1\r\n$2";'), line));
    expect(rows).toEqual([BOTH[0]]);
    expect(problems).toMatchObject([{ line: 4, message: { en: like(cause) } }]);
  });

  test('a problem says whom it is about, even when the cells have shifted', async () => {
    expect((await read(table(ana, `Rui;Filho;${RUI};`))).problems).toMatchObject([{ cpf: RUI }]);
  });

  test('a stray byte in UTF-8 is a problem, not a garbled name', async () => {
    const bytes = Buffer.from(table(ana, rui));
    bytes[bytes.indexOf('Ana')] = 0xeb;
    expect(await read(bytes)).toMatchObject({ rows: [BOTH[1]], faults: [like(/^2: .*lost/)] });
  });

  test('a valid CPF that ends in zeros is doubted only beside rounded ones', async () => {
    const cpfs = Array.from({ length: 500 }, (_, n) => cpfOf((500_000 + n) * 1000));
    const line = `Eva;${cpfs.find((cpf) => cpf.endsWith('00000'))};`;
    expect((await read(table(line))).rows).toHaveLength(1);
    expect((await read(table(line, 'Rui;52998200000;'))).rows).toEqual([]);
  });

  test('one date with the month first puts the ambiguous ones in doubt', async () => {
    const { faults } = await read(table(ana, `${rui}12/31/2031`));
    expect(faults).toEqual([like(/^2: .*like that of line 3/), like(/^3: .*month first/)]);
  });

  test('a birth date is no last day, and an unknown date column is asked about', async () => {
    expect(await read(`Nome;CPF;Data de nascimento\n${ana}`)).toMatchObject({
      rows: [`Ana Fictícia|${ANA}|null`],
      faults: [],
    });
    expect((await read(`Nome;CPF;Quando\n${ana}`)).faults).toEqual([like(/^1: .*“Quando”/)]);
  });

  test('with no header, columns are known by their contents, and a date is asked about', async () => {
    const cells = `${ANA}\tAna Fictícia\t4/5/31\n${RUI}\tRui Fictício\t\n`;
    expect(await read(cells)).toMatchObject({
      rows: BOTH,
      faults: [like(/last day/)],
      signature: null,
    });
  });

  test('unknown headers give no rows until they are mapped', async () => {
    const file = `Quem;Registro;Quando\n${ana}\n${rui}`;
    const unmapped = await read(file);
    expect(unmapped).toMatchObject({ rows: [], faults: [like(/which column holds the CPF/)] });
    expect(unmapped.columns[1]).toEqual({ header: 'Registro', samples: [ANA, RUI] });
    const mapping = { name: 0, cpf: 1, lastDay: 2 };
    expect(await read(file, { mapping })).toMatchObject({ rows: BOTH, faults: [] });
    await expect(read(file, { mapping: { ...mapping, cpf: 7 } })).rejects.toThrow(/column/);
  });

  test('people survive any usual encoding, separator and line end', async () => {
    const person = fc.record({
      name: fc.constantFrom('João Conceição', 'ANDRÉ ARAÚJO', 'Zé "Zito" Sá', 'Luís; Simões, Jr'),
      cpf: fc.integer({ min: 1, max: 99_999_999 }).map(cpfOf),
      lastDay: fc.option(fc.constantFrom('2031-01-02', '2032-02-29', '2040-12-31')),
    });
    const encodings = 'utf8 utf16le utf16be utf32le win1252 macintosh cp850'.split(' ');
    const saving = fc.record({
      people: fc.uniqueArray(person, { minLength: 1, selector: ({ cpf }) => cpf }),
      encoding: fc.constantFrom(...encodings),
      separator: fc.constantFrom(...';,\t|'),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      addBOM: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(saving, async ({ people, encoding, separator, end, addBOM }) => {
        const lines = people.map(({ name, cpf, lastDay }) => [
          `"${name.replaceAll('"', '""')}"`,
          Number(cpf),
          lastDay?.split('-').reverse().join('/'),
        ]);
        const text = [HEADER, ...lines].map((cells) => cells.join(separator)).join(end);
        const bytes = iconv.encode(text, encoding, { addBOM: addBOM || encoding === 'utf32le' });
        expect(await readRoster(bytes)).toMatchObject({ rows: people, problems: [] });
      }),
      { seed: 17, numRuns: 150 },
    );
  });
});

describe('workbooks', () => {
  const rows = [
    HEADER,
    ['Ana Fictícia', Number(ANA), new Date('2031-05-04T18:00Z')],
    [{ type: 'inlineStr', xml: '<is><r><t>Rui </t></r><r><t>Fictício</t></r></is>' }, RUI],
  ];

  test.each([false, true])('date cells read right (1904 system: %s)', async (is1904) => {
    const file = workbook([{ name: 'A', rows }], { is1904 });
    expect(await read(file)).toMatchObject({ rows: BOTH, faults: [] });
  });

  test('covers and hidden sheets are passed over, and a second list is pointed out', async () => {
    const file = workbook([
      { name: 'Capa', rows: [['Contrato 1/2031']] },
      { name: 'Velha', rows, hidden: true },
      { name: 'Maio', rows },
      { name: 'Junho', rows: rows.slice(0, 2) },
    ]);
    expect(await read(file)).toMatchObject({ sheet: 'Maio', faults: [like(/“Maio”, “Junho”\./)] });
    expect(await read(file, { sheet: 'Junho' })).toMatchObject({ rows: [BOTH[0]], faults: [] });
  });

  test('a date merged down rows is everyone’s', async () => {
    const reading = await read(workbook([{ name: 'A', rows, merge: 'C2:C3' }]));
    expect(reading.rows[1]).toBe(`Rui Fictício|${RUI}|2031-05-04`);
  });

  test('a hidden row, an error and an uncalculated formula are problems', async () => {
    const broken = [
      ...rows.slice(0, 2),
      ['Rui', RUI, { type: 'e', xml: '<v>#N/A</v>' }],
      ['Eva', cpfOf(7), { xml: '<f>TODAY()</f>' }],
    ];
    const { faults } = await read(workbook([{ name: 'A', rows: broken, hiddenLines: [2] }]));
    expect(faults).toEqual([like(/^2: .*hidden/), like(/^3: .*#N\/A/), like(/^4: .*FORMULA/)]);
  });

  test('arbitrary or damaged bytes are read or refused, and nothing else', async () => {
    const samples = [workbook([{ name: 'A', rows }]), Buffer.from(table(ana, `"${rui}"`))];
    const damaged = fc
      .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(255))))
      .map(([sample, edits]) => {
        const bytes = Uint8Array.from(sample);
        for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
        return bytes;
      });
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), damaged, damaged), async (bytes) => {
        await readRoster(bytes).catch((error) => expect(error).toBeInstanceOf(Refusal));
      }),
      { seed: 17, numRuns: 300 },
    );
  });
});

describe('refusals and limits', () => {
  const crowd = (size) =>
    table(Array.from({ length: size }, (_, n) => `Ana;${cpfOf(n + 1)};`).join('\n'));

  function claimingToUnpackTo(size) {
    const bytes = Buffer.from(workbook([{ name: 'A', rows: [HEADER] }]));
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    return bytes;
  }

  test.each([
    ['an .xls cut short', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /damaged.*Save as/],
    ['a text document', () => zip({ 'content.xml': '<a/>' }), /document other than.*Save as/],
    ['a PDF', () => '%PDF-1.7', /PDF.*Save as/],
    ['a web page', () => '<html><p>Entre com a sua senha', /web page/],
    ['an empty file', () => '\r\n;;\r\n', /empty/],
    ['an unclosed quote', () => table(ana, `"${rui}`), /Line 3 opens a quote/],
    ['a quote that swallows a row', () => table(`"${ana}`, `Rui";${RUI};`), /Line 2 opens/],
    ['too many bytes', () => Buffer.alloc(MAX_ROSTER_BYTES + 1), /10 MB/],
    ['too many rows', () => crowd(MAX_ROSTER_ROWS + 1), /50,000/],
    ['a workbook that unpacks too large', () => claimingToUnpackTo(2 ** 30), /100 MB/],
    ['a workbook that understates its size', () => claimingToUnpackTo(9), /damaged/],
  ])('%s is refused with the cause', async (_, file, cause) => {
    await expect(read(file())).rejects.toMatchObject({ field: 'file', message: like(cause) });
  });

  test('the largest roster is read whole, while other work goes on', async () => {
    let turns = 0;
    const otherWork = setInterval(() => turns++, 0);
    const { rows } = await readRoster(Buffer.from(crowd(MAX_ROSTER_ROWS)));
    clearInterval(otherWork);
    expect(rows).toHaveLength(MAX_ROSTER_ROWS);
    expect(turns).toBeGreaterThan(1);
  });
});
