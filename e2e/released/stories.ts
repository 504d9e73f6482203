import { setTimeout as sleep } from 'node:timers/promises';
import { generateCpf } from '@brazilian-utils/brazilian-utils';
import type { Operators } from '../../server/demo/cast.ts';
import { ASK, DECIDE } from '../support/catalogue.ts';
import type { DirectoryAdmin, NewPerson } from '../support/directory-admin.ts';
import type { Site } from './site.ts';

export type Stories = Awaited<ReturnType<typeof playStories>>;

/** Waits until the workers have done all that is due. */
async function settled({ services, clock }: Site) {
  const tasks = services.db.selectFrom('tasks').select('kind');
  while (await tasks.where('dueAt', '<=', clock.now()).executeTakeFirst()) await sleep(50);
}

/** Leaves one fictitious person in each state that an upgrade must keep. Returns their secrets. */
export async function playStories(site: Site, directory: DirectoryAdmin, operators: Operators) {
  const helpdesk = await site.signIn(operators.helpdesk);
  const registrar = await site.signIn(operators.registrar);
  const security = await site.signIn(operators.security);
  const owner = await site.signIn(operators.owner);
  // The directory dates new passwords by the real clock, so here they would all be decades old.
  await security.send('mutation { setPasswordEnforcement(enabled: false) { enabled } }');
  await site.workers.start();

  async function person(login: string, given?: NewPerson) {
    const { dn, password } = await directory.addPerson({ login, ...given });
    const { blockPreview } = await helpdesk.send(
      `{ blockPreview(logins: ["${login}"]) { account { id } } }`,
    );
    return { id: blockPreview[0].account.id as string, login, dn, password };
  }
  const contractor = (login: string) => person(login, { kind: 'terceirizado', cpf: generateCpf() });
  const blocked = await person('pessoa.bloqueada');
  const suspended = await person('pessoa.suspensa');
  const unapplied = await person('pessoa.pendente');
  const granted = await person('pessoa.autorizada');
  const careful = await person('pessoa.precavida');
  const leaving = await contractor('pessoa.avisada');
  const left = await contractor('pessoa.desligada');
  const shortTerm = await contractor('pessoa.temporaria');
  const fullTerm = await contractor('pessoa.contratada');

  const { createApiToken: token } = await security.send(`mutation {
    createApiToken(name: "Plantão (fictício)", scopes: [BLOCK], lastDay: "2080-12-31") { secret }
  }`);
  const block = `mutation {
    reportCompromise(accountId: "${blocked.id}", reason: THEFT, idempotencyKey: "chamado-1") { id }
  }`;
  const blocking = await helpdesk.request(block, {}, { authorization: `Bearer ${token.secret}` });
  await helpdesk.send(
    `mutation { suspendAccount(accountId: "${suspended.id}", note: "Licença fictícia") { id } }`,
  );

  const { createContract: contract } = await registrar.send(`mutation {
    createContract(input: {
      supplier: "Jardinagem Fictícia Ltda.", cnpj: "12ABC34501DE35", number: "1/2080"
      processNumber: "1.00.000.000001/2080-00", responsibleId: "${granted.id}", unitCode: "PR-SP"
      startsOn: "2080-01-01", endsOn: "2080-04-30"
    }) { id }
  }`);
  for (const who of [leaving, left, shortTerm, fullTerm]) {
    await registrar.send(
      `mutation ($lastDay: Date) {
        attachToContract(accountId: "${who.id}", contractId: "${contract.id}", lastDay: $lastDay) { id }
      }`,
      { lastDay: who === shortTerm ? '2080-03-20' : null },
    );
  }
  const moving = await contractor('pessoa.transferida');
  await registrar.send(
    `mutation { requestTransfer(accountId: "${moving.id}", toUnitCode: "PGR") { id } }`,
  );
  const { registerPerson: activation } = await registrar.send(`mutation {
    registerPerson(contractId: "${contract.id}", input: {
      name: "Pessoa Fictícia Novata", cpf: "${generateCpf()}"
    }) { code account { login dn } }
  }`);

  const { systems } = await owner.send(
    '{ systems(filter: { q: "Protocolo" }) { items { entitlements { id level groupDns } } } }',
  );
  const reading = systems.items[0].entitlements.find(
    ({ level }: { level: string }) => level === 'READ',
  );
  for (const { id: accountId } of [granted, left]) {
    const wish = { accountId, entitlementId: reading.id, endsAt: '2080-03-15T15:00:00Z' };
    await owner.send(DECIDE, (await helpdesk.send(ASK, wish)).requestAccess);
  }
  await settled(site);
  await registrar.send(`mutation {
    later: notifyDeparture(accountId: "${leaving.id}", lastDay: "2080-03-10") { id }
    now: notifyDeparture(accountId: "${left.id}", note: "Saída fictícia") { id }
  }`);
  const { issueRecoveryCode: recovery } = await helpdesk.send(`mutation {
    issueRecoveryCode(accountId: "${blocked.id}", identityCheck: "Videochamada fictícia") { code }
  }`);

  const portal = await site.signIn(careful);
  const password = 'Jabuticaba madura 41 no quintal';
  const answers = [
    { questionId: 'toy', answer: 'Pião de madeira' },
    { questionId: 'trip', answer: 'São João del-Rei' },
    { questionId: 'dish', answer: 'Jiló refogado' },
  ];
  await portal.send(
    `mutation { changePassword(currentPassword: "${careful.password}", newPassword: "${password}") }`,
  );
  const { startOwnSecondFactor: factor } = await portal.send(
    `mutation ($answers: [AnswerInput!]!) {
      saveQuestionnaire(password: "${password}", answers: $answers)
      startOwnSecondFactor(password: "${password}") { secret }
    }`,
    { answers },
  );
  const { newBackupCodes } = await portal.send(`mutation {
    confirmSecondFactor(code: "${site.codeOf(factor.secret)}") { id }
    newBackupCodes(password: "${password}")
  }`);

  await settled(site);
  await site.workers.stop();
  await helpdesk.send(
    `mutation { reportCompromise(accountId: "${unapplied.id}", reason: LOSS) { id } }`,
  );

  return {
    blocked: { ...blocked, recoveryCode: recovery.code as string },
    suspended,
    /** Blocked while no worker ran, so the directory has not been told. */
    unapplied,
    /** Until 15 March. */
    granted: { ...granted, groupDn: reading.groupDns[0] as string },
    /** With a notice for 10 March. */
    leaving,
    left,
    /** Engaged until 20 March. */
    shortTerm,
    /** Engaged until the contract ends, on 30 April. */
    fullTerm,
    newcomer: { ...activation.account, code: activation.code } as Record<
      'login' | 'dn' | 'code',
      string
    >,
    /** Has changed their password, and set up all that the portal offers. */
    careful: {
      ...careful,
      password,
      formerPassword: careful.password,
      answers,
      totpSecret: factor.secret as string,
      backupCodes: newBackupCodes as string[],
    },
    token: {
      secret: token.secret as string,
      request: block,
      holdId: blocking.data.reportCompromise.id as string,
    },
    helpdeskCookie: helpdesk.cookie(),
  };
}
