import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildDn, dnKey, loginKey, parseDn, plainDn } from './dn.ts';

const check = <T extends unknown[]>(property: fc.IProperty<T>) =>
  fc.assert(property, { seed: 11, numRuns: 500 });
const from = (signs: string) => fc.string({ unit: fc.constantFrom(...signs), minLength: 1 });
const name = fc.oneof(from('abZ çãÉ.()'), from('abZç ,+"\\<>;=#\'c3\0'));
const anyText = fc.oneof(fc.string({ unit: 'binary' }), from("cn=,+\\#'01B @?"));
const hex = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '\\$&');

test.each([
  ['CN=Ana,DC=Example', 'cn=ana,dc=example'],
  ['cn = Ana  Lima , dc=x', 'cn=Ana Lima,dc=x'],
  ['cn=Silva\\, Teste,dc=x', 'cn=silva\\2C teste,dc=x'],
  ['cn=Teste \\28Terceirizado\\29,dc=x', 'cn=Teste (Terceirizado),dc=x'],
  ['ou=Usu\\C3\\A1rios,dc=x', 'OU=USUÁRIOS,dc=x'],
  ['ou=Usua\u0301rios,dc=x', 'ou=Usuários,dc=x'],
  ['uid=a+cn=B,dc=x', 'cn=b+uid=a,dc=x'],
  ["uid=a,dc=x#'0101'B", 'uid=a,dc=x'],
])('%s and %s are one name', (one, other) => {
  expect(dnKey(one)).toBe(dnKey(other));
});

test.each([
  ['cn=a\\,cn=b,dc=x', 'cn=a,cn=b,dc=x'],
  ['cn=a\\+sn=b,dc=x', 'cn=a+sn=b,dc=x'],
  ['cn=José,dc=x', 'cn=Jose,dc=x'],
  ['cn=a b,dc=x', 'cn=ab,dc=x'],
])('%s and %s are two names', (one, other) => {
  expect(dnKey(one)).not.toBe(dnKey(other));
});

test('case, escapes, spaces and Unicode form never change a key', () => {
  check(
    fc.property(name, (value) => {
      const respelt = ` CN = ${hex(value.toUpperCase().normalize('NFD'))} , DC=X`;
      expect(dnKey(respelt)).toBe(dnKey(buildDn('cn', value, 'dc=x')));
    }),
  );
});

test('the key of a DN is a DN with the same key', () => {
  check(
    fc.property(name, (value) => {
      const key = dnKey(buildDn('cn', value, 'dc=x'));
      expect(dnKey(key)).toBe(key);
    }),
  );
});

test('any text stays one value of a built DN', () => {
  check(
    fc.property(anyText, (value) => {
      expect(parseDn(buildDn('cn', value, 'dc=x'))).toEqual([[['cn', value]], [['dc', 'x']]]);
    }),
  );
});

test('any member value has a key that PostgreSQL can store and that is no login key', () => {
  check(
    fc.property(anyText, (value) => {
      expect(dnKey(value)).not.toMatch(/^@|\0/);
      expect(loginKey(value)).toMatch(/^@[^\0]*$/);
    }),
  );
});

test('a plain DN spells out accents and keeps every other escape', () => {
  expect(plainDn('cn=Jo\\c3\\A3o\\2C \\\\c3,dc=x')).toBe('cn=João\\2C \\\\c3,dc=x');
});
