import { expect, test } from 'vitest';
import { lookalikesAmong, namesAgree, namesResemble, type Marked } from './likeness.ts';

test.for<[string, string, boolean, boolean]>([
  ['JOÃO DA SILVA', 'Joao Silva', true, true],
  ['Maria A. Souza', 'Maria Aparecida de Souza', true, true],
  ['Maria Souza', 'Maria Aparecida Souza', true, true],
  ['José Lima Jr.', 'José Lima Júnior', true, true],
  ['José Lima', 'José Lima Filho', false, true],
  ['José Reis Filho', 'José Reis Lima Filho', false, true],
  ['Mario Souza', 'Maria Souza', false, true],
  ['Ana Sousa', 'Ana Souza', false, true],
  ['Ana Lmia', 'Ana Lima', false, true],
  ['Ana', 'Ana Lima', false, true],
  ['Ana Paula Lima', 'Ana Clara Lima', false, false],
  ['Bruno Lima', 'Ana Lima', false, false],
  ['Ana Reis', 'Ana Lima', false, false],
])('%s and %s: agree %s, resemble %s', ([one, other, agree, resemble]) => {
  expect([namesAgree(one, other), namesAgree(other, one)]).toEqual([agree, agree]);
  expect([namesResemble(one, other), namesResemble(other, one)]).toEqual([resemble, resemble]);
});

test.for<[Marked, boolean]>([
  [{ name: 'Rita Queiros' }, true],
  [{ name: 'Ritta M. Queiroz' }, true],
  [{ name: 'Copa', handles: ['rita.queiroz2'] }, true],
  [{ name: 'Copa', handles: ['rqueiroz'] }, true],
  [{ name: 'Copa', handles: ['t1', 'ritamoura@guarita.example'] }, true],
  [{ name: 'Rita Prado', handles: ['rita.prado', 'rita'] }, false],
])('%j suggests Rita Moura Queiroz: %s', ([person, expected]) => {
  expect(lookalikesAmong([person])('Rita Moura Queiroz')).toEqual(expected ? [person] : []);
});
