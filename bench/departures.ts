import { BerWriter } from 'ldapts';
import { commit } from '../core/platform/commit.ts';
import { BRASILIA } from '../core/platform/common/clock.ts';
import { chunks } from '../core/platform/common/collections.ts';
import { addDays, dayAt } from '../core/platform/common/days.ts';
import { randomPassword } from '../core/platform/common/random-password.ts';
import { anyOf } from '../core/platform/database/database.ts';
import { BARRED } from '../core/platform/directory/openldap/gate.ts';
import { createContract } from '../core/workforce/contracts/create.ts';
import { engage } from '../core/workforce/contracts/engage.ts';
import { count, ratioRow, timed, until, type Row } from './figures.ts';
import { CONTRACT_UNIT, type Member } from './population.ts';
import { timeTool, withClients } from './raw-directory.ts';
import type { World } from './world.ts';

const PASSWORD_MODIFY = '1.3.6.1.4.1.4203.1.11.1';

/** Puts people on a contract. Returns what ends it now, and waits until the workers are done. */
export async function hire(world: World, members: Member[]): Promise<() => Promise<void>> {
  const { system } = world;
  const today = dayAt(new Date(), BRASILIA);
  const lastDay = addDays(today, 300);
  const [responsible] = await world.accountsOf(world.people.of.operators);
  const contract = await createContract(system, {
    supplier: 'Limpeza Fictícia Ltda.',
    cnpj: '11.222.333/0001-81',
    number: `${members.length}/2030`,
    processNumber: '1.00.000.007128/2014-52',
    responsibleId: responsible?.id ?? '',
    unitCode: CONTRACT_UNIT,
    startsOn: today,
    endsOn: lastDay,
  });
  for (const accounts of chunks(await world.accountsOf(members), 1000)) {
    await commit(system, (change) =>
      engage(
        change,
        contract,
        accounts.map((account) => ({ account, lastDay })),
      ),
    );
  }
  const registrar = await world.operator('REGISTRAR', CONTRACT_UNIT);
  await world.idle();
  return async () => {
    await registrar.send('mutation ($id: ID!) { endContract(id: $id) { id } }', {
      id: contract.id,
    });
    await until(world.isIdle, 100);
  };
}

/** Asks the receipts and the directory, so that no figure stands for work that was not done. */
export async function checkOffboarded(world: World, members: Member[]): Promise<void> {
  const ids = (await world.accountsOf(members)).map(({ id }) => id);
  const proven = await world.system.db
    .selectFrom('holds')
    .select('id')
    .where('accountId', '=', anyOf(ids))
    .where('kind', '=', 'DEPARTURE')
    .where('proof', '=', 'BIND_REFUSED')
    .execute();
  const gone = new Set(members.map(({ dn }) => dn));
  const { searchEntries } = await withClients(world.ldap, (service) =>
    service.search(world.ldap.settings.groupsDn, { attributes: ['member'] }),
  );
  const left = searchEntries
    .flatMap(({ member = [] }) => member)
    .filter((dn) => gone.has(String(dn)));
  if (proven.length === members.length && left.length === 0) return;
  throw new Error(
    `${proven.length} of ${members.length} departures are proven, and ${left.length} memberships remain.`,
  );
}

/** `ldappasswd` would start a process for each, so the passwords go over one connection instead. */
async function offboardByHand({ ldap }: World, members: Member[]): Promise<number> {
  const ldif = members.flatMap(({ dn, groupDns }) => [
    `dn: ${dn}\nchangetype: modify\nreplace: pwdEndTime\npwdEndTime: ${BARRED}\n\n`,
    ...groupDns.map(
      (group) => `dn: ${group}\nchangetype: modify\ndelete: member\nmember: ${dn}\n\n`,
    ),
  ]);
  const modifyMs = await timeTool(ldap, 'ldapmodify', [], ldif);
  const passwordsMs = await withClients(ldap, (service) =>
    timed(async () => {
      for (const { dn } of members) {
        const request = new BerWriter();
        request.startSequence();
        request.writeString(dn, 0x80);
        request.writeString(randomPassword(), 0x82);
        request.endSequence();
        await service.exop(PASSWORD_MODIFY, request.buffer);
      }
    }),
  );
  return modifyMs + passwordsMs;
}

export async function measureOffboarding(world: World): Promise<Row[]> {
  const { leaving, byHand } = world.people.of;
  const endContract = await hire(world, leaving);
  // Guarita goes first, so it has the larger groups, and no changes of another tool to read.
  const ms = await timed(endContract);
  await checkOffboarded(world, leaving);
  const baseline = await offboardByHand(world, byHand);
  return [
    ratioRow(
      `offboard ${count(leaving.length)} accounts with 5 groups each, verified`,
      ms,
      baseline,
      1.5,
    ),
  ];
}
