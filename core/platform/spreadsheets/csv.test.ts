import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

test('an export has the mark, semicolons, line ends and decimals of Brazilian Excel', () => {
  expect(toCsv([['Zé; "Z"', -1.5, null, '=1+1']])).toBe('\uFEFF"Zé; ""Z""";-1,5;;\'=1+1\r\n');
});

test('any text comes back from an export, and never as a formula', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@ \t\r\n";,aç1') });
  fc.assert(
    fc.property(text, (cell) => {
      const [[, read]] = parse(toCsv([['x', cell]]), { bom: true, delimiter: ';' });
      expect([cell, `'${cell}`]).toContain(read);
      expect(read).not.toMatch(/^\s*[=+@-]/);
    }),
    { seed: 17 },
  );
});
