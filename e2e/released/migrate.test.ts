import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { withDatabase } from '../../server/services.ts';
import { apiClient, SIGN_IN } from '../support/api.ts';
import { RESET } from '../support/portal.ts';
import { scratchDatabase } from '../support/testbed.ts';
import { RELEASES } from './releases.ts';
import { NEW_PASSWORD, testRecordedAnswers, testTrail, upgraded } from './upgraded.ts';

/** A `pwdEndTime` long past, as against the last day of an engagement. */
const BARRED = expect.stringMatching(/^[01]/);

/** Every column, constraint, index, trigger and function, a line each. */
const structureOf = (url: string) =>
  withDatabase(url, async (db) => {
    const { rows } = await sql<{ line: string }>`
      select concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default) line
        from information_schema.columns where table_schema = 'public'
      union select conname || ' ' || translate(pg_get_constraintdef(oid), '()', '')
        from pg_constraint where connamespace = 'public'::regnamespace
      union select translate(indexdef, '()', '') from pg_indexes where schemaname = 'public'
      union select pg_get_triggerdef(oid) from pg_trigger where not tgisinternal
      union select proname || ' ' || prosrc from pg_proc where pronamespace = 'public'::regnamespace
      order by 1`.execute(db);
    return rows.map(({ line }) => line);
  });

describe.each(RELEASES)('a database of $version, after guarita migrate', (release) => {
  const { operators, stories } = release;
  const site = upgraded(release, async (url) => {
    await release.loadDatabase(url);
    return ['migrate'];
  });

  async function statusOf({ id }: { id: string }) {
    const api = await site.signIn(operators.helpdesk);
    return (await api.send(`{ account(id: "${id}") { status } }`)).account.status;
  }

  function moveTo(instant: string) {
    site.clock.advance(Date.parse(instant) - site.clock.now().getTime());
  }

  test('it has the structure of a new one, so no released migration was edited', async () => {
    const fresh = await structureOf(await scratchDatabase());
    expect(await structureOf(site.env.GUARITA_DATABASE_URL)).toEqual(fresh);
  });

  testRecordedAnswers(release, site);

  test('whoever was signed in still is', async () => {
    const { viewer } = await apiClient(site.url, stories.helpdeskCookie).send(
      '{ viewer { login } }',
    );
    expect(viewer).toEqual({ login: operators.helpdesk.login });
  });

  test('an API token works, and its idempotency key gives the first hold', async () => {
    const { data } = await site.repeatTokenRequest();
    expect(data).toEqual({ reportCompromise: { id: stories.token.holdId } });
  });

  test('a second factor is still asked for, and its backup codes work', async () => {
    const { login, password, backupCodes } = stories.careful;
    const signIn = (code?: string) =>
      apiClient(site.url).refusal(SIGN_IN, { login, password, code });
    expect(await signIn()).not.toBeNull();
    expect(await signIn(backupCodes[0])).toBeNull();
  });

  test('a block that the release had only recorded reaches the directory', async () => {
    expect(await site.binds(stories.unapplied)).toBe(true);
    await site.workers.start();
    await expect
      .poll(() => site.directory.read(stories.unapplied.dn, 'pwdEndTime'))
      .toHaveLength(1);
    expect(await site.binds(stories.unapplied)).toBe(false);
  });

  test('a questionnaire resets a password, though not to an earlier one', async () => {
    const { login, dn, answers, totpSecret, formerPassword } = stories.careful;
    const resetTo = (newPassword: string) =>
      apiClient(site.url).refusal(RESET, {
        login,
        answers,
        code: site.codeOf(totpSecret),
        newPassword,
      });
    expect(await resetTo(formerPassword)).toMatchObject({ code: 'BAD_USER_INPUT' });
    expect(await resetTo(NEW_PASSWORD)).toBeNull();
    expect(await site.binds({ dn, password: NEW_PASSWORD })).toBe(true);
  });

  test('open codes recover a blocked account and activate a new one', async () => {
    const { blocked, newcomer } = stories;
    expect(await site.redeem(blocked.login, blocked.recoveryCode)).toBeNull();
    expect(await site.redeem(newcomer.login, newcomer.code)).toBeNull();
    for (const { dn } of [blocked, newcomer]) {
      await expect.poll(() => site.directory.read(dn, 'pwdEndTime')).not.toContainEqual(BARRED);
      expect(await site.binds({ dn, password: NEW_PASSWORD })).toBe(true);
    }
  });

  test('a suspension holds until it is released', async () => {
    const { suspended } = stories;
    expect(await site.binds(suspended)).toBe(false);
    const helpdesk = await site.signIn(operators.helpdesk);
    await helpdesk.send(`mutation { releaseSuspension(accountId: "${suspended.id}") { id } }`);
    await expect.poll(() => site.directory.read(suspended.dn, 'pwdEndTime')).toEqual([]);
    expect(await site.binds(suspended)).toBe(true);
  });

  test('a notice, a grant, an engagement and a contract each end at their time', async () => {
    const { leaving, granted, shortTerm, fullTerm } = stories;
    const members = () => site.directory.read(granted.groupDn, 'member');
    async function expectCancelled(who: typeof leaving) {
      await expect.poll(() => site.directory.read(who.dn, 'pwdEndTime')).toContainEqual(BARRED);
      expect(await site.binds(who)).toBe(false);
      expect(await statusOf(who)).toBe('CANCELLED');
    }

    expect(await site.binds(leaving)).toBe(true);
    moveTo('2080-03-11T03:00:00Z');
    await expectCancelled(leaving);

    expect(await members()).toContain(granted.dn);
    moveTo('2080-03-15T15:00:00Z');
    await expect.poll(members).not.toContain(granted.dn);

    expect(await site.binds(shortTerm)).toBe(true);
    moveTo('2080-03-21T03:00:00Z');
    await expectCancelled(shortTerm);

    expect(await site.binds(fullTerm)).toBe(true);
    moveTo('2080-05-01T03:00:00Z');
    await expectCancelled(fullTerm);
  });

  testTrail(release, site);
});
