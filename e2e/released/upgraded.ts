import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { apiClient, type Api } from '../support/api.ts';
import { guarita } from '../support/command-line.ts';
import { scratchDirectory } from '../support/directory-admin.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { scratchDatabase } from '../support/testbed.ts';
import type { Release } from './releases.ts';
import { environmentOf, openSite } from './site.ts';

export type Upgraded = Awaited<ReturnType<typeof open>>;
type Upgrade = (databaseUrl: string) => Promise<string[]> | string[];

const REDEEM = `mutation ($login: String!, $code: String!, $newPassword: String!) {
  redeemRecoveryCode(login: $login, code: $code, newPassword: $newPassword)
}`;
export const NEW_PASSWORD = 'Varanda com 73 samambaias';

async function open(release: Release, upgrade: Upgrade, defer: (stop: () => unknown) => void) {
  const { ldap, admin, discard } = await scratchDirectory({ ldif: release.entries() });
  defer(discard);
  const databaseUrl = await scratchDatabase('template0');
  const env = await environmentOf(defer, databaseUrl, ldap, release.encryptionKey);
  const ended = await guarita(await upgrade(databaseUrl), env).ended;
  expect(ended).toMatchObject({ code: 0 });
  const site = await openSite(defer, env, release.recordedAt);

  return {
    ...site,
    env,
    directory: admin,
    binds: ({ dn, password }: { dn: string; password: string }) => admin.binds(dn, password),
    /** Redeems a one-time code for `NEW_PASSWORD`. Gives the refusal, or null. */
    redeem: (login: string, code: string) =>
      apiClient(site.url).refusal(REDEEM, { login, code, newPassword: NEW_PASSWORD }),
    /** Repeats the request that the release's API token made. */
    repeatTokenRequest() {
      const { request, secret } = release.stories.token;
      return apiClient(site.url).request(request, {}, { authorization: `Bearer ${secret}` });
    },
  };
}

/**
 * Today's Guarita on a release's directory and on a database that starts empty, for the tests of
 * one `describe`. `upgrade` may fill the database, and names the command to run on it.
 */
export function upgraded(release: Release, upgrade: Upgrade): Upgraded {
  const site = {} as Upgraded;
  const stops: (() => unknown)[] = [];
  beforeAll(async () => {
    Object.assign(site, await open(release, upgrade, (stop) => stops.unshift(stop)));
  });
  afterAll(async () => {
    for (const stop of stops) await stop();
  });
  return site;
}

/** Runs before any worker does, while nothing has had a reason to change. */
export function testRecordedAnswers(release: Release, site: Upgraded) {
  let auditor: Promise<Api> | undefined;
  test.each(release.answers())('$name are as the release gave them', async (answer) => {
    const api = await (auditor ??= site.signIn(release.operators.auditor));
    const { items, total } = (await api.send(answer.query))[answer.name];
    const byId = (list: { id: string }[]) => Object.fromEntries(list.map((it) => [it.id, it]));
    expect(answer.total).toBeGreaterThan(0);
    expect(byId(items)).toMatchObject(byId(answer.items));
    if (answer.name !== 'auditEvents') expect(total).toBe(answer.total);
  });
}

/** Runs last, so that the chain holds the events of both versions. */
export function testTrail(release: Release, site: Upgraded) {
  test('the trail goes on from the checkpoint that the release signed', async () => {
    const folder = temporaryFolder();
    onTestFinished(() => removeFolder(folder));
    const [kept, fresh] = [join(folder, 'kept.jsonl'), join(folder, 'fresh.jsonl')];
    writeFileSync(kept, release.read('audit-export.jsonl.gz'));
    const intact = { code: 0, output: expect.stringMatching(/is intact.*Signed up to/s) };
    const verify = ['audit', 'verify', '--checkpoint', kept];
    expect(await guarita(verify, site.env).ended).toEqual(intact);

    writeFileSync(fresh, (await guarita(['audit', 'export'], site.env).ended).output);
    const offline = guarita([...verify, fresh, '--public-key', release.publicKey]);
    expect(await offline.ended).toEqual(intact);
  });
}
