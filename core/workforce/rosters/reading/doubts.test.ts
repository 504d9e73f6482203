import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { workbook } from '../../../../e2e/support/workbook.ts';
import { readRoster } from './read-roster.ts';
import { openDoubts, type ReadingChoices } from './reading.ts';

const [ANA, RUI, EVA] = [
  'Ana Prado;012.345.678-90',
  'Rui Lima;529.982.247-25',
  'Eva Sá;111.444.777-35',
];
const like = (pattern: RegExp) => expect.stringMatching(pattern);

async function read(file: string[] | Uint8Array, choices?: ReadingChoices) {
  const reading = await readRoster(
    Array.isArray(file) ? Buffer.from(file.join('\n')) : file,
    choices,
  );
  return {
    ...reading,
    people: reading.rows.map(({ name, lastDay, mark }) =>
      [name, lastDay, mark?.gone && 'gone'].filter(Boolean).join(' '),
    ),
    asked: openDoubts(reading).map(({ question }) => question.en),
    faults: reading.problems.map(({ message }) => message.en),
  };
}

/** Reads the file, which must raise one doubt, again with that doubt answered. */
async function answered(file: string[] | Uint8Array, question: RegExp, answer: string) {
  const first = await read(file);
  expect(first.asked).toEqual([like(question)]);
  expect(first.doubts[0].options.map(({ value }) => value)).toContain(answer);
  const second = await read(file, { answers: { [first.doubts[0].id]: answer } });
  expect(second.asked).toEqual([]);
  return second;
}

describe('headers', () => {
  const DATED = ['Ana Prado 2030-06-30'];
  test.each([
    [
      'a group under the main row',
      ['Nome;CPF;Férias;', ';;Início;Fim', `${ANA};01/06/2030;30/06/2030`],
      ['Ana Prado'],
    ],
    [
      'a group over the main row',
      ['Empregado;;Férias;', 'Nome;CPF;Início;Fim', `${ANA};01/06/2030;30/06/2030`],
      ['Ana Prado'],
    ],
    [
      'a lone group',
      [';;Férias;', 'Nome;CPF;Início;Fim', `${ANA};01/06/2030;30/06/2030`],
      ['Ana Prado'],
    ],
    [
      'the contract as a group',
      ['Nome;CPF;Contrato;', ';;Início;Fim', `${ANA};01/06/2020;30/06/2030`],
      DATED,
    ],
    [
      'a header broken over rows',
      ['Nome;CPF;Data de', 'completo;;desligamento', `${ANA};30/06/2030`],
      DATED,
    ],
    [
      'two people a row',
      ['Supervisor;;Empregado;;', 'Nome;CPF;Nome;CPF;', `${RUI};${ANA}`],
      ['Ana Prado'],
    ],
    [
      'a label and its value above',
      ['Contrato:;Férias Ltda.', 'Nome;CPF;Fim', `${ANA};30/06/2030`],
      DATED,
    ],
    [
      'a second table about holidays',
      [
        'Nome;CPF;Fim',
        `${ANA};30/06/2030`,
        'Nome;CPF;Férias;',
        ';;Início;Fim',
        `${RUI};01/06/2030;30/06/2030`,
      ],
      [...DATED, 'Rui Lima'],
    ],
    ['a split name', ['Sobrenome;Nome;CPF', 'Prado;Ana;012.345.678-90'], ['Ana Prado']],
    [
      'a name in three',
      ['First name;Last name;Middle name;CPF', 'Ana;Prado;Maria;012.345.678-90'],
      ['Ana Maria Prado'],
    ],
    ['a surname beside the whole name', ['Nome;CPF;Sobrenome', `${ANA};Prado`], ['Ana Prado']],
    [
      'working hours',
      ['Nome;CPF;Entrada;Saída;Término do contrato', `${ANA};08:00;17h;30/06/2030`],
      DATED,
    ],
    [
      'a number under a name’s header',
      ['Funcionário;Colaborador;CPF', `1234;${ANA}`],
      ['Ana Prado'],
    ],
    ...[
      'NM_FUNCIONARIO;NR_CPF;DT_DESLIG',
      'RA_NOME;RA_CIC;RA_DEMISSA',
      'NOMFUN;NUMCPF;DTDEMISSAO',
      'nmTrab;cpfTrab;dtDeslig',
      'func.nome;func.cpf;func.dt_rescisao',
    ].map((header) => [header, [header, `${ANA};30/06/2030`], DATED]),
  ] as [string, string[], string[]][])('%s needs no question', async (_, file, people) => {
    expect(await read(file)).toMatchObject({ people, asked: [], faults: [] });
  });

  test.each([
    ['Término do aviso prévio', '30/06/2030'],
    ['Data', '30/06/2030'],
    ['Saída', '30/06/2030 17:00'],
  ])('“%s” over %s is a question', async (header, cell) => {
    expect(
      (await answered([`Nome;CPF;${header}`, `${ANA};${cell}`], /last day/, '2')).people,
    ).toEqual(DATED);
  });

  test.each([
    ['Quadro;;Atualizado em maio', 'Nome;CPF;Fim', `${ANA};30/06/2030`],
    ['Nome;CPF;Início das férias;Fim', `${ANA};01/06/2030;30/06/2030`],
    ['Nome;CPF;Férias;;', ';;Início;Dias;Fim', `${ANA};01/06/2030;30;30/06/2030`],
  ])('an end that may be something else’s is a question: %s', async (...file) => {
    expect((await answered(file, /last day/, 'none')).people).toEqual(['Ana Prado']);
  });

  test('of two columns of ends, the clerk may take the earliest on each row', async () => {
    const file = [
      'Nome;CPF;Desligamento;Término do contrato',
      `${ANA};;30/06/2030`,
      `${RUI};15/01/2027;30/06/2030`,
    ];
    expect((await answered(file, /last day/, '2,3')).people).toEqual([
      ...DATED,
      'Rui Lima 2027-01-15',
    ]);
  });

  test('a column that belies its header is a question', async () => {
    const file = ['Nome;Matrícula;CPF', `${ANA};1234`];
    expect((await answered(file, /holds the CPF/, '1')).rows).toMatchObject([
      { cpf: '01234567890' },
    ]);
  });

  test('masked CPFs are one problem, and a time is no last day', async () => {
    expect((await read(['Nome;CPF', 'Ana;***.345.678-**', 'Rui;XXX.982.X47-XX'])).faults).toEqual([
      like(/masked.*Ask the supplier/),
    ]);
    expect(
      (await read(['Nome;CPF;Saída', `${ANA};1/1/30`, `${EVA};1/1/30`, `${RUI};17:00`])).faults,
    ).toEqual([like(/is a time/)]);
  });

  test('a remembered “none” does not cover a column that was empty then', async () => {
    const header = 'Nome;CPF;Data;Aviso';
    const { signature, toRemember } = await answered(
      [header, `${ANA};01/01/2030;`],
      /last day/,
      'none',
    );
    const remembered = { [String(signature)]: toRemember };
    expect((await read([header, `${RUI};02/02/2030;`], { remembered })).doubts).toMatchObject([
      { answer: 'none', remembered: true },
    ]);
    expect(
      (await read([header, `${RUI};02/02/2030;03/03/2030`], { remembered })).asked,
    ).toHaveLength(1);
  });

  test('a date is read, asked about or noted, whatever its header and however far down', async () => {
    const headers = fc.constantFrom(
      'Data',
      'Obs',
      'Saída',
      'Aviso',
      'X',
      '',
      'Fim',
      'Situação',
      'Dia',
    );
    const cells = fc.constantFrom(
      '22/01/2030',
      '22/01',
      'jan/2030',
      'até 22/01/2030',
      '22 de janeiro',
      '2030-01-22 17:00',
    );
    await fc.assert(
      fc.asyncProperty(headers, cells, fc.constantFrom(0, 250), async (header, cell, above) => {
        const { rows, asked } = await read([
          `Nome;CPF;${header}`,
          ...Array<string>(above).fill(`${RUI};`),
          `${ANA};${cell}`,
        ]);
        const ana = rows.find(({ name }) => name === 'Ana Prado');
        expect(asked.length > 0 || !ana || !!ana.lastDay || !!ana.unreadDate).toBe(true);
      }),
      { seed: 15, numRuns: 80 },
    );
  });
});

describe('rows marked as gone', () => {
  const RUI_GONE = ['Ana Prado', 'Rui Lima gone'];
  test.each([
    ['Nome;CPF;Situação', `${ANA};Ativo`, `${RUI};Desligado`],
    ['Nome;CPF;STATUS_FUNC', `${ANA};Férias`, `${RUI};DEMITIDA`],
    ['Nome;CPF;Ativo', `${ANA};S`, `${RUI};N`],
    ['Nome;CPF;Desligado?', `${ANA};`, `${RUI};x`],
    ['Nome;CPF', ANA, 'Funcionários desligados', RUI],
    ['Ativos', 'Nome;CPF', ANA, '', 'DESLIGADOS', 'Nome;CPF', RUI],
  ])('%s, %s, %s needs no question', async (...file) => {
    expect(await read(file)).toMatchObject({ people: RUI_GONE, asked: [], faults: [] });
  });

  test('a heading holds until the next', async () => {
    expect((await read(['Nome;CPF', 'Desligados', RUI, 'Admitidos', ANA])).people).toEqual(
      RUI_GONE.toReversed(),
    );
    expect((await read(['Nome;CPF', 'Desligados', RUI, 'Portaria', ANA])).asked).toEqual([
      like(/Portaria/),
    ]);
  });

  test.each([
    ['Nome;CPF;Situação', `${ANA};Ativo`, `${RUI};Afastado`],
    ['Nome;CPF;Situação', `${ANA};Ativo`, `${RUI};Não desligado`],
    ['Nome;CPF;Obs', `${ANA};`, `${RUI};substitui quem saiu`],
    ['Nome;CPF', ANA, RUI.replace(';', ' (desligado);')],
  ])('%s, %s, %s is a question', async (...file) => {
    expect((await read(file)).people).toEqual(['Ana Prado']);
    expect((await answered(file, /What does that mean/, 'gone')).people).toEqual(RUI_GONE);
    expect((await answered(file, /What does that mean/, 'nothing')).people).toEqual([
      'Ana Prado',
      'Rui Lima',
    ]);
    expect((await answered(file, /What does that mean/, 'aside')).problems).toMatchObject([
      { cpf: '52998224725' },
    ]);
  });

  test('a heading’s date is asked about', async () => {
    const file = ['Nome;CPF', ANA, 'Desligados em 31/01/2030', RUI];
    expect((await answered(file, /31\/01\/2030/, 'yes')).people).toEqual([
      'Ana Prado',
      'Rui Lima 2030-01-31 gone',
    ]);
  });

  test('marks that contradict each other are problems', async () => {
    const { faults } = await read([
      'Nome;CPF;Situação',
      `${ANA};Ativo`,
      `${ANA};Desligado`,
      'Desligados',
      `${RUI};Ativo`,
    ]);
    expect(faults).toEqual([like(/only one of the lines/), like(/contradicts/)]);
  });
});

describe('workbooks', () => {
  const [ana, rui] = [ANA.split(';'), RUI.split(';')];
  const styled = (style: 'struck' | 'red' | 'filled', cells: string[]) =>
    cells.map((text) => ({ type: 'inlineStr', style, xml: `<is><t>${text}</t></is>` }));

  test('a merged group covers its own columns and no other', async () => {
    const rows = [
      ['Nome', 'CPF', 'Férias'],
      [null, null, 'Início', 'Dias', 'Fim', 'Término'],
      [...ana, '01/06/2030', 30, '30/06/2030', '31/12/2030'],
    ];
    const file = workbook([{ name: 'A', rows, merge: 'A1:A2 B1:B2 C1:E1' }]);
    expect(await read(file)).toMatchObject({
      people: ['Ana Prado 2030-12-31'],
      asked: [],
      faults: [],
    });
  });

  test('a hidden column is read only if chosen', async () => {
    const rows = [
      ['Nome', 'CPF', 'Desligamento', 'Término'],
      [...ana, '31/01/2026', '30/06/2030'],
    ];
    const file = workbook([{ name: 'A', rows, hiddenColumns: [2] }]);
    expect((await read(file)).people).toEqual(['Ana Prado 2030-06-30']);
    expect((await answered(file, /“Desligamento” \(hidden\)/, '2')).people).toEqual([
      'Ana Prado 2026-01-31',
    ]);
  });

  test.each(['struck', 'red', 'filled'] as const)('a %s row is a question', async (style) => {
    const file = workbook([{ name: 'A', rows: [['Nome', 'CPF'], ana, styled(style, rui)] }]);
    expect((await answered(file, /struck|red text/, 'gone')).people).toEqual([
      'Ana Prado',
      'Rui Lima gone',
    ]);
  });

  test('a colour that everyone has is decoration, and a struck day is a problem', async () => {
    const rows = [
      ['Nome', 'CPF', 'Fim'],
      styled('filled', ana),
      [...styled('filled', rui), ...styled('struck', ['30/06/2030'])],
    ];
    expect(await read(workbook([{ name: 'A', rows }]))).toMatchObject({
      people: ['Ana Prado'],
      asked: [],
      faults: [like(/struck/)],
    });
  });
});
