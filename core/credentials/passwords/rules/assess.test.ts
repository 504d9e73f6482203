import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { initialPassword } from '../../../../e2e/support/directory-admin.ts';
import { refusedAmong } from '../../../../e2e/support/random-passwords.ts';
import { PORTAL_PERSONA } from '../../../../server/demo/population.ts';
import { REGULATION } from '../figures.ts';
import { assess } from './assess.ts';

const OWNER = {
  login: 'zkowalt',
  name: 'Zuleika Kowaltschuk',
  email: 'zk.gabinete@mpf.example',
  employeeNumber: '004817',
  cpf: '52998224725',
  unitCode: 'PRM-XPQ',
};
const SEEDED = { seed: 11, numRuns: 60 };

async function failed(password: string, figures = REGULATION) {
  const results = await assess(password, figures, OWNER);
  return results.filter(({ met }) => !met).map(({ id }) => id);
}

describe('Art. 7', () => {
  test.each([
    ['vX7qLm2', 'minLength'],
    ['vX7q🌵🌂🚲', 'minLength'],
    ['vx7qlm2t', 'minUpperCase'],
    ['VX7QLM2T', 'minLowerCase'],
    ['vXhqLmwt', 'minDigits'],
  ])('%s lacks only %s', async (password, rule) => {
    expect(await failed(password)).toEqual([rule]);
  });

  test('accented letters count, once each however they are encoded', async () => {
    expect(await failed('Év7qkm2t')).toEqual([]);
    expect(await failed('VX7QçM2T')).toEqual([]);
    expect(await failed('Év7qçm2'.normalize('NFD'))).toEqual(['minLength']);
  });

  test('a tightened figure is demanded', async () => {
    const figures = { ...REGULATION, minDigits: 3, minSymbols: 1 };
    expect(await failed('vX7qLm2t', figures)).toEqual(['minDigits', 'minSymbols']);
  });
});

describe('Art. 11', () => {
  const REFUSED = {
    login: ['Zkowalt1', 'Zk0w@lt2026', 'Tlawokz12', 'Zk.gabinete1'],
    sequence: [
      'Abcd1234',
      'Aa123456',
      'Zyxw9876',
      'A1b2c3d4',
      'Abc123Def456',
      'Aa1Bb2Cc3',
      'Xk1234567890',
    ],
    repeat: ['Aaaaaaa1', 'Aa111111', 'Xk7Xk7Xk7', 'SenhaSenha1', `A1${'a'.repeat(200)}`],
    keyboard: [
      'Qwerty123',
      '1qaz2wsX',
      '1Q2w3e4r',
      'Ghjklç~]1',
      "Hjkl;'12",
      'Qwe123Asd',
      '!QAZ2wsx',
    ],
    dictionary: [
      'Senha123',
      'Brasil2026',
      'Procuradoria1',
      'S3nh@2026',
      'Coração12',
      'Coracao12',
      'P@ssw0rd',
      '#Brasil@2026!',
      '2026Brasil',
      'Bra2026sil',
      'Senha123456789',
      'SenhaMpf2026',
      'Lisarb2026',
      'Mudar@123',
    ],
    acronym: ['Prsp2026', 'Pr-sp2026', 'Mpf@2026', 'MpfPgr123', 'Prr3@2026', 'Prmxpq2026'],
    date: ['Aa25121990', 'Aa25/12/1990', 'Xk1990-12-25', '25Dez1990', '25 de Dezembro de 1990'],
    phone: ['Aa987654021', 'Xk(61)3105-5100', 'Tel11970318264', 'Aa+55 11 97031-8264'],
    name: [
      'Airam1990',
      'Maria25121990',
      'JoaoPedro2020',
      'Maria da Silva 1990',
      'Conceição1',
      'Kowaltschuk7',
      'Kuhcstlawok7',
    ],
    identifier: ['Xk004817', 'Xk#4817!', 'Aa52998224725', 'Cpf529.982.247-25', 'Ric1029384756-0'],
  };

  test.each(Object.entries(REFUSED).flatMap(([rule, all]) => all.map((it) => [rule, it])))(
    'refuses under %s: %s',
    async (rule, password) => {
      expect(await failed(password)).toContain(rule);
    },
  );

  test.each([
    'vX7qLm2t',
    'Trem azul come 47 jacas',
    'Ação-Teste-2030€',
    'Ipê-amarelo-na-Varanda-47',
    'Jacarandá-na-Praça-82',
    'Outra-Senha-2030',
    'Outra-Senha-1',
    'Nova-Senha-2030',
    'Primeiro-Dia-2030',
    'Definida-Por-Fora-1',
    PORTAL_PERSONA.password,
    ...[1, 2, 3, 4].map((n) => `Paralela-${n}-2030`),
    'Maria come 1234 jacas em 25/12/1990',
  ])('accepts %s', async (password) => {
    expect(await failed(password)).toEqual([]);
  });

  test('capitals, look-alikes and up to four added digits never rescue a word or a name', async () => {
    const signs: Record<string, string> = { a: '@', e: '3', i: '1', l: '1', o: '0', s: '$' };
    const disguised = fc
      .tuple(
        fc.constantFrom('senha', 'brasil', 'justiça', 'procuradoria', 'flamengo', 'fernanda'),
        fc.array(fc.nat(2), { minLength: 12, maxLength: 12 }),
        fc.stringMatching(/^\d{0,2}$/),
        fc.stringMatching(/^[!#]?\d{0,2}$/),
      )
      .map(([word, ways, before, after]) => {
        const letters = [...word].map(
          (it, n) => [it, it.toUpperCase(), signs[it] ?? it][ways[n] ?? 0],
        );
        return before + letters.join('') + after;
      });
    const property = fc.asyncProperty(disguised, async (password) => {
      expect((await failed(password)).join()).toMatch(/dictionary|name/);
    });
    await fc.assert(property, SEEDED);
  });

  test('the passwords that the testbed, the demo and a block generate are accepted', async () => {
    const generated = fc.uint8Array({ minLength: 21, maxLength: 21 }).map((it) => Buffer.from(it));
    const property = fc.asyncProperty(generated, async (bytes) => {
      expect(await failed(`Demo-7-${bytes.toString('base64url', 0, 12)}`)).toEqual([]);
      expect(await failed(`Aa1!${bytes.toString('base64url')}`)).toEqual([]);
    });
    await fc.assert(property, { ...SEEDED, unbiased: true });
    for (const hex of ['000000000000', '123456789012', 'abcdefabcdef', '119703182640'])
      expect(await failed(initialPassword(hex))).toEqual([]);
  });

  test.each([
    ['8 characters', 1000, 10],
    ['12 characters', 200, 0],
    ['16 characters', 100, 0],
    ['4 words', 100, 0],
  ] as const)('of random passwords of %s, %i lose at most %i', async (kind, count, most) => {
    expect((await refusedAmong(kind, count)).length).toBeLessThanOrEqual(most);
  });

  test('any text gets an answer, and only its first 256 characters are read', async () => {
    const property = fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
      expect(await assess(text, REGULATION, { login: text })).toHaveLength(14);
    });
    await fc.assert(property, SEEDED);
    expect(await failed(`${'a'.repeat(5_000_000)}X7`)).toEqual(await failed('a'.repeat(256)));
  });
});

test('a long check lets other work run between its rules', async () => {
  await failed('vX7qLm2t');
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  await failed('1a'.repeat(128));
  clearImmediate(next);
  expect(turns).toBeGreaterThanOrEqual(10);
});
