import { isValidCpf } from '@brazilian-utils/brazilian-utils';
import { expect, test } from 'vitest';
import { SECOND_ACCOUNT } from './people.ts';
import { populate } from './population.ts';

const populationOf = (accounts: number) => populate(accounts, () => 'Senha-de-teste-1');
const ldifOf = (accounts: number) => [...populationOf(accounts).ldif].join('');
const values = (ldif: string, name: string) =>
  [...ldif.matchAll(new RegExp(`^${name}: (.*)$`, 'gm'))].map(([, value]) => value ?? '');

test.each([7, 20_000])('%i accounts have as many logins and valid CPFs', (accounts) => {
  const ldif = ldifOf(accounts);
  const logins = values(ldif, 'uid').filter((login) => /^[a-z]+\.[a-z]+\d*$/.test(login));
  const cpfs = values(ldif, 'brPersonCPF').filter((cpf) => isValidCpf(cpf));
  expect(new Set(logins).size).toBe(accounts);
  expect(new Set(cpfs).size).toBe(accounts > SECOND_ACCOUNT ? accounts - 1 : accounts);
});

test('the usual demo has people in the 34 managing units and in every PRM', () => {
  const { ldif, prms } = populationOf(2000);
  expect(new Set(values([...ldif].join(''), 'ou')).size).toBe(34 + prms.length);
});

test('every demo holds the same people', () => {
  expect(values(ldifOf(200), 'uid')).toEqual(values(ldifOf(200), 'uid'));
});

test('fewer accounts than roles is refused', () => {
  expect(() => populationOf(6)).toThrow('at least 7 accounts');
});
