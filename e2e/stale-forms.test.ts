import { afterAll, expect, test } from 'vitest';
import { declareSystem } from '../core/oversight/declarations/declare.ts';
import { risksOf } from '../core/oversight/declarations/risks.ts';
import type { Role } from '../core/platform/permissions/permissions.ts';
import { createTechnicalAccount } from '../core/workforce/technical-accounts/save.ts';
import { systemScene } from './support/catalogue.ts';
import { contractorScene, PROCESS } from './support/contractors.ts';
import { SOUND_STATEMENT, technicalInput } from './support/technical.ts';
import { startTestbed } from './support/testbed.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { system } = testbed;
const scene = await contractorScene(testbed);
const { day, people } = scene;
const catalogue = await systemScene(testbed);
const systemId = catalogue.system.id;

/** Each opens a record, and gives who edits it and the mutation's text for the nth save. */
const FORMS: Record<string, () => Promise<[Role, (n: number) => string]>> = {
  async contract() {
    const { id } = await scene.contract();
    return [
      'REGISTRAR',
      (n) =>
        `updateContract(id: "${id}", input: { supplier: "Fictícia ${n}", cnpj: "12ABC34501DE35", number: "9/2031", processNumber: "${PROCESS}", responsibleId: "${people.responsible.id}" }`,
    ];
  },
  async engagement() {
    const [contract, { id }] = [await scene.contract(), await scene.contractor()];
    return [
      'REGISTRAR',
      (n) =>
        `attachToContract(accountId: "${id}", contractId: "${contract.id}", lastDay: "${day(n)}"`,
    ];
  },
  async notice() {
    const { id } = await scene.notice(await scene.contractor(), day(9));
    return ['REGISTRAR', (n) => `changeDeparture(id: "${id}", lastDay: "${day(n)}"`];
  },
  unit: () =>
    Promise.resolve([
      'ADMIN',
      (n) => `updateUnit(id: "PR-AC", input: { name: "Acre ${n}", timeZone: "America/Rio_Branco" }`,
    ]),
  async 'technical account'() {
    const { identity, terms } = technicalInput(people.responsible.id);
    const { id } = await createTechnicalAccount(system, identity, terms);
    return [
      'SECURITY',
      (n) =>
        `updateTechnicalAccount(accountId: "${id}", terms: { purpose: "Uso ${n}", responsibleId: "${people.responsible.id}" }`,
    ];
  },
  'password policy': () =>
    Promise.resolve([
      'SECURITY',
      (n) => `savePasswordPolicy(unitCode: "PR-AC", figures: { minLength: ${12 + n} }`,
    ]),
  declaration: () =>
    Promise.resolve([
      'ADMIN',
      (n) =>
        `declareSystem(systemId: "${systemId}", statement: { authentication: SSO, storage: NONE, secondFactor: true, individualLogins: true, delegation: true, salted: true, encryptedTransport: true, maxLength: ${20 + n} }`,
    ]),
  async 'risk analysis'() {
    await declareSystem(system, systemId, { ...SOUND_STATEMENT, maxLength: 10 });
    const [risk] = (await risksOf(testbed.services, [systemId])).get(systemId) ?? [];
    return [
      'SECURITY',
      (n) => `decideRisk(id: "${risk?.id}", accept: true, note: "Aceito", reviewOn: "${day(n)}"`,
    ];
  },
};

test.for(Object.entries(FORMS))(
  'of two saves of one %s form, only the first is kept',
  async ([, open]) => {
    const [role, field] = await open();
    const { api } = await testbed.operator(role, role === 'REGISTRAR' ? 'PR-SP' : undefined);
    const save = async (n: number, version?: string): Promise<string> =>
      (
        await api.send(
          `mutation ($version: String) { it: ${field(n)}, version: $version) { version } }`,
          { version },
        )
      ).it.version;

    const opened = await save(1);
    const outcomes = await Promise.allSettled([save(2, opened), save(3, opened)]);
    const kept = outcomes.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
    expect(kept).toHaveLength(1);
    await expect(save(4, opened)).rejects.toThrow('Reload the page');
    await expect(save(4, '')).rejects.toThrow('Reload the page');
    expect(await save(1, kept[0])).toBe(opened);
  },
);
