import { randomBytes } from 'node:crypto';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { scratchDirectory } from '../../../e2e/support/directory-admin.ts';
import { deskOf } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { SUFFIX } from '../../../server/sandbox/openldap.ts';
import { freePort } from '../../../server/sandbox/ports.ts';
import { retryTasks } from '../../oversight/operations/pending.ts';

const ports = [await freePort(), await freePort()];
const urls = ports.map((port) => `ldap://127.0.0.1:${port}`);
const password = randomBytes(12).toString('hex');

/** Two providers that replicate each other. The second starts empty. */
const provider = (index: number) =>
  scratchDirectory({
    port: ports[index],
    isEmpty: index > 0,
    editConfig: (config) =>
      `serverID ${index + 1}\n${config}`
        .replace('moduleload ppolicy', '$&\nmoduleload syncprov')
        .replace(/^rootpw .*/m, `rootpw ${password}`)
        .replace(
          /^overlay ppolicy/m,
          `syncrepl rid=1 provider=${urls[1 - index]} searchbase="${SUFFIX}" type=refreshAndPersist retry="1 +"
  bindmethod=simple binddn="cn=admin,${SUFFIX}" credentials=${password}
multiprovider on
overlay syncprov
$&`,
        ),
  }).then((directory) => {
    directory.ldap.adminPassword = password;
    return directory;
  });

const [first, second] = [await provider(0), await provider(1)];
const testbed = await startTestbed({
  directory: Promise.resolve(first),
  env: { GUARITA_LDAP_URL: urls.join(', '), GUARITA_LDAP_TIMEOUT_MS: '1000' },
});
afterAll(() => Promise.all([testbed.close(), second.discard()]));
const { api } = await testbed.operator('SECURITY');

async function replicated() {
  const person = await testbed.person();
  await expect.poll(() => second.admin.binds(person.dn, person.password)).toBe(true);
  return person;
}

async function receipt({ id }: { id: string }) {
  await retryTasks(testbed.system, null);
  const { hold } = await api.send(`{ hold(id: "${id}") { state replicas { verifiedAt } } }`);
  return [
    hold.state,
    ...hold.replicas.map(({ verifiedAt }: never) => (verifiedAt ? 'verified' : 'lagging')),
  ];
}

test('a receipt shows a replica as lagging until the block reaches it', async () => {
  const person = await replicated();
  await second.ldap.stop();
  const hold = await deskOf(api).block(person);
  await expect.poll(() => receipt(hold)).toEqual(['VERIFIED', 'verified', 'lagging']);
  await second.ldap.start();
  await expect.poll(() => receipt(hold)).toEqual(['VERIFIED', 'verified', 'verified']);
  expect(await second.admin.binds(person.dn, person.password)).toBe(false);
});

test('with the first address frozen, a block is proven at the second', async () => {
  const person = await replicated();
  process.kill(first.ldap.pid(), 'SIGSTOP');
  onTestFinished(() => void process.kill(first.ldap.pid(), 'SIGCONT'));
  const hold = await deskOf(api).block(person);
  await expect.poll(() => receipt(hold)).toEqual(['VERIFIED', 'lagging', 'verified']);
  expect(await second.admin.binds(person.dn, person.password)).toBe(false);
  process.kill(first.ldap.pid(), 'SIGCONT');
  await expect.poll(() => receipt(hold)).toEqual(['VERIFIED', 'verified', 'verified']);
  expect(await first.admin.binds(person.dn, person.password)).toBe(false);
});
