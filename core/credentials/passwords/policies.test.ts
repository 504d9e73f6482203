import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { deskOf, REDEEM } from '../../../e2e/support/operations.ts';
import { ANSWERS, RESET, SAVE_ANSWERS } from '../../../e2e/support/portal.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { createUnit } from '../../identity/units/manage.ts';
import {
  FIGURES,
  REGULATION,
  STRICTEST,
  strictestOf,
  type Figure,
  type Figures,
} from './figures.ts';
import { savePolicy } from './policies.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const desk = deskOf((await testbed.operator('SECURITY')).api);

const CHANGE = `mutation ($current: String!, $next: String!) {
  changePassword(currentPassword: $current, newPassword: $next)
}`;
const CHECK = `query ($password: String!, $login: String) {
  checkPassword(password: $password, login: $login) { id demand met }
}`;
const phrase = (number: number) => `Trem azul come ${number} jacas`;

async function change(person: TestPerson, current: string, next: string) {
  return (await testbed.signedIn(person, false)).refusal(CHANGE, { current, next });
}

test('Art. 7, sole paragraph: a unit’s policy holds in it and under it, and nowhere else', async () => {
  const place = { name: 'Santos', timeZone: 'America/Sao_Paulo', parentCode: 'PR-MG' };
  await createUnit(testbed.system, 'PRM-X', place);
  await savePolicy(testbed.system, { unitCode: 'PR-MG', figures: { minLength: 12 } });
  const [under, elsewhere] = [await testbed.person({ unit: 'PRM-X' }), await testbed.person()];
  expect((await change(under, under.password, 'vX7qLm2t')).message).toContain('12');
  expect(await change(elsewhere, elsewhere.password, 'vX7qLm2t')).toBeNull();
  expect(await testbed.admin.binds(under.dn, under.password)).toBe(true);

  const anonymously = (login: string) =>
    testbed.anonymous().send(CHECK, { password: 'vX7qLm2t', login });
  expect(await anonymously(under.login)).toEqual(await anonymously('ninguem'));
});

describe('Art. 16', () => {
  test('a system’s policy holds for whoever has access to it', async () => {
    const scene = await systemScene(testbed);
    const person = await testbed.person();
    await savePolicy(testbed.system, { systemId: scene.system.id, figures: { minSymbols: 1 } });
    expect(await change(person, person.password, 'vX7qLm2t')).toBeNull();
    await scene.grant(person, 'READ');
    expect(await change(person, 'vX7qLm2t', 'kP4wZr9b')).toMatchObject({ field: 'newPassword' });
    expect(await change(person, 'vX7qLm2t', 'kP4w#Zr9b')).toBeNull();
  });

  test.for(FIGURES)('%s cannot be loosened', async (name) => {
    const looser = REGULATION[name] - Math.sign(STRICTEST[name] - REGULATION[name]);
    const saving = savePolicy(testbed.system, { unitCode: 'PR-AC', figures: { [name]: looser } });
    await expect(saving).rejects.toMatchObject({ field: name });
  });

  test('another policy never loosens a figure', () => {
    const figures = fc.record(Object.fromEntries(FIGURES.map((name) => [name, fc.nat(200)])));
    const loosensNothing = fc.property(fc.array(figures, { minLength: 1 }), (policies) => {
      const all = strictestOf(policies as Figures[]);
      const fewer = strictestOf(policies.slice(1) as Figures[]);
      const isLooser = (name: Figure) =>
        (all[name] - fewer[name]) * (STRICTEST[name] - REGULATION[name]) < 0;
      expect(FIGURES.filter(isLooser)).toEqual([]);
    });
    fc.assert(loosensNothing, { seed: 16 });
  });
});

test('Art. 8: the last five are refused on every path, and a block pushes none out', async () => {
  const person = await testbed.person({ password: phrase(10) });
  const { login } = person;
  for (let n = 10; n < 15; n++) expect(await change(person, phrase(n), phrase(n + 1))).toBeNull();
  const REUSED = { field: 'newPassword' };
  for (const n of [11, 15])
    expect(await change(person, phrase(15), phrase(n))).toMatchObject(REUSED);

  const own = await testbed.signedIn(person, false);
  await own.send(SAVE_ANSWERS, { password: phrase(15), answers: ANSWERS });
  const reset = { login, answers: ANSWERS, newPassword: phrase(11) };
  expect(await testbed.anonymous().refusal(RESET, reset)).toMatchObject(REUSED);

  await desk.block(person);
  await testbed.settled();
  const code = await desk.issueCode(person);
  const redeem = (n: number) =>
    testbed.anonymous().refusal(REDEEM, { login, code, newPassword: phrase(n) });
  expect(await redeem(11)).toMatchObject(REUSED);
  expect(await redeem(16)).toBeNull();
  expect(await testbed.admin.binds(person.dn, phrase(16))).toBe(true);
});
