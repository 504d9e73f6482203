import { once } from 'node:events';
import net from 'node:net';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { scratchDirectory } from '../../../e2e/support/directory-admin.ts';
import { toLdif } from '../../../server/sandbox/ldif.ts';
import { PEOPLE_DN, SUFFIX } from '../../../server/sandbox/openldap.ts';
import type { DirectorySettings } from './directory.ts';
import { openDirectory } from './open-directory.ts';

const ACCENTED_OU = `ou=Usuários,${PEOPLE_DN}`;
const { ldap, admin, discard } = await scratchDirectory({
  ldif: [toLdif(ACCENTED_OU, { objectClass: 'organizationalUnit', ou: 'Usuários' })],
});
afterAll(discard);

function open(settings: Partial<DirectorySettings> = {}) {
  const directory = openDirectory({ ...ldap.settings, ...settings });
  onTestFinished(() => directory.close());
  return directory;
}

async function listen(serve: (client: net.Socket) => void) {
  const server = net.createServer((client) => serve(client.on('error', () => client.destroy())));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `ldap://127.0.0.1:${(server.address() as net.AddressInfo).port}`;
}

/** Stands between Guarita and slapd, like a firewall that can forget its connections. */
async function startProxy() {
  const sent: Buffer[] = [];
  const clients: net.Socket[] = [];
  let forgotten: net.Socket[] = [];
  const url = await listen((client) => {
    clients.push(client);
    const slapd = net.connect(Number(new URL(ldap.url).port), '127.0.0.1');
    slapd.on('error', () => client.destroy()).pipe(client);
    client.on('close', () => slapd.destroy());
    client.on('data', (chunk) => {
      sent.push(chunk);
      if (forgotten.includes(client)) client.resetAndDestroy();
      else slapd.write(chunk);
    });
  });
  return { url, sent, clients, forget: () => (forgotten = [...clients]) };
}

describe('on the wire', () => {
  test('every DN is plain UTF-8, even one configured with escapes', async () => {
    const proxy = await startProxy();
    const directory = open({ url: proxy.url, peopleDn: `ou=Usu\\c3\\a1rios,${PEOPLE_DN}` });
    const person = await admin.addPerson({ name: 'João', dn: `cn=João,${ACCENTED_OU}` });
    const [entry = expect.unreachable()] = await directory.findAccountsByLogin(person.login);
    await directory.writeGate(
      entry,
      directory.restrictGate(entry.gate, { barred: true, endsAt: null }),
    );
    await directory.tryBind(entry.dn, await directory.scramblePassword(entry));

    const wire = Buffer.concat(proxy.sent).toString();
    expect(wire).not.toMatch(/\\c3/i);
    expect(wire.split(ACCENTED_OU).length - 1).toBe(4);
    expect(wire.split(person.dn).length - 1).toBe(3);
  });

  test('so is every DN of an add, a member value, a move and a delete', async () => {
    const proxy = await startProxy();
    const escaped = `ou=Usu\\c3\\a1rios,${PEOPLE_DN}`;
    const cancelledDn = `ou=cancelled,${SUFFIX}`;
    const directory = open({ url: proxy.url, newPeopleDn: escaped, cancelledDn });
    const place = { unitCode: 'PR-SP', kind: 'terceirizado' };
    const dn = `uid=zé,${ACCENTED_OU}`;
    const group = await admin.addGroup({ name: 'Manutenção', members: [] });
    const [groupId = ''] = await admin.read(group.dn, 'entryUUID');
    const entry = async () =>
      (await directory.findAccountsByLogin('zé'))[0] ?? expect.unreachable();
    async function sends(text: string, write: () => Promise<void>) {
      proxy.sent.length = 0;
      await write();
      const wire = Buffer.concat(proxy.sent).toString();
      expect(wire).toContain(text);
      expect(wire).not.toMatch(/\\c3/i);
    }

    await sends(dn, () =>
      directory.createAccount({ login: 'zé', name: 'Zé', cpf: '52998224725', ...place }),
    );
    const add = [{ entry: await entry(), attributes: null }];
    await sends(dn, () => directory.changeMembers(groupId, { add, remove: [] }));
    const remove = await directory.readMemberships([await entry()]);
    await sends(dn, () => directory.changeMembers(groupId, { add: [], remove }));
    await sends(dn, async () => directory.archiveAccount(await entry()));
    expect(await admin.exists(`uid=zé,${cancelledDn}`)).toBe(true);
    await sends(ACCENTED_OU, async () => directory.placeAccount(await entry(), place));
    await sends(dn, async () => directory.deleteAccount(await entry()));
    expect(await directory.findAccountsByLogin('zé')).toEqual([]);
  });

  test('opening sends nothing, and a read is one request on a shared connection', async () => {
    const proxy = await startProxy();
    const directory = open({ url: proxy.url });
    const { entryId } = await admin.addPerson();
    expect(proxy.clients).toEqual([]);
    await Promise.all([directory.ping(), directory.ping()]);
    proxy.sent.length = 0;
    await directory.readAccounts([entryId]);
    expect([proxy.clients.length, proxy.sent.length]).toEqual([1, 1]);
  });

  test('binds at the same time each get their own answer, then reuse connections', async () => {
    const proxy = await startProxy();
    const directory = open({ url: proxy.url });
    const people = await Promise.all(Array.from({ length: 12 }, () => admin.addPerson()));
    const results = await Promise.all(
      people.map(({ dn, password }, index) => directory.tryBind(dn, index % 2 ? password : 'x')),
    );
    expect(results.map(({ accepted }) => accepted)).toEqual(people.map((_, at) => at % 2 === 1));
    for (const { dn, password } of people) await directory.tryBind(dn, password);
    expect(proxy.clients).toHaveLength(people.length);
  });
});

describe('when things fail', () => {
  test('a connection that went stale while idle fails no call', async () => {
    const proxy = await startProxy();
    const directory = open({ url: proxy.url });
    const { dn, login, password } = await admin.addPerson();
    await Promise.all([directory.ping(), directory.tryBind(dn, password)]);

    proxy.forget();
    const [entry = expect.unreachable()] = await directory.findAccountsByLogin(login);
    proxy.forget();
    await directory.setPassword(entry, 'Nova-Senha-2030');
    expect(await directory.tryBind(dn, 'Nova-Senha-2030')).toMatchObject({ accepted: true });
    expect(directory.seemsReachable()).toBe(true);
  });

  test('a stopped directory is unreachable, and after its restart a block works', async () => {
    const directory = open({ timeoutMs: 600_000 });
    const { dn, login, password } = await admin.addPerson();
    const [entry = expect.unreachable()] = await directory.findAccountsByLogin(login);
    await directory.tryBind(dn, password);

    await ldap.stop();
    onTestFinished(() => ldap.start());
    const down = { fault: 'UNREACHABLE', message: expect.stringContaining('ECONNREFUSED') };
    await expect(directory.ping()).rejects.toMatchObject(down);
    await expect(directory.tryBind(dn, password)).rejects.toMatchObject(down);
    expect(directory.seemsReachable()).toBe(false);

    await ldap.start();
    await directory.writeGate(
      entry,
      directory.restrictGate(entry.gate, { barred: true, endsAt: null }),
    );
    expect(await admin.binds(dn, password)).toBe(false);
    expect(await directory.tryBind(dn, password)).toMatchObject({ accepted: false });
    expect(directory.seemsReachable()).toBe(true);
  });

  test('a frozen directory meets the deadline, on the old connection and on new ones', async () => {
    const directory = open({ timeoutMs: 700 });
    const { dn, password } = await admin.addPerson();
    await expect.poll(() => directory.ping()).toBeUndefined();

    process.kill(ldap.pid(), 'SIGSTOP');
    // The signal takes a moment to reach every thread of slapd.
    await expect.poll(() => directory.ping().catch(({ fault }) => fault)).toBe('TIMEOUT');
    const calls = await Promise.allSettled([directory.ping(), directory.tryBind(dn, password)]);
    process.kill(ldap.pid(), 'SIGCONT');
    expect(calls).toMatchObject([
      { reason: { fault: 'TIMEOUT' } },
      { reason: { fault: 'TIMEOUT' } },
    ]);
    expect(directory.seemsReachable()).toBe(false);
    await expect.poll(() => directory.ping()).toBeUndefined();
  });

  test('a busy server is no refusal, and its words are kept', async () => {
    const busyBindResponse = Buffer.from(
      '\x30\x11\x02\x01\x01\x61\x0c\x0a\x01\x33\x04\x00\x04\x05later',
    );
    const url = await listen((client) => client.on('data', () => client.write(busyBindResponse)));
    await expect(open({ url }).tryBind('cn=x', 'x')).rejects.toMatchObject({
      fault: 'UNREACHABLE',
      message: '51 busy: later (cn=x)',
    });
  });

  test('a server that does not speak LDAP is an error, not a crash', async () => {
    const url = await listen((client) => client.on('data', () => client.write('HTTP/1.1 400\r\n')));
    await expect(open({ url }).ping()).rejects.toThrow('the answer is not LDAP');
  });

  test.each([
    [{ bindPassword: 'errada' }, 'SERVICE_ACCOUNT_REFUSED'],
    [{ bindPassword: '' }, 'SERVICE_ACCOUNT_REFUSED'],
    [{ url: 'no address' }, 'UNREACHABLE'],
  ])('settings with %o open, and fail the first call with %s', async (settings, fault) => {
    await expect(open(settings).ping()).rejects.toMatchObject({ fault });
  });

  test('a closed directory does not reconnect', async () => {
    const directory = open();
    await directory.ping();
    await directory.close();
    await expect(directory.ping()).rejects.toMatchObject({ fault: 'UNREACHABLE' });
  });
});
