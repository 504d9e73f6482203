import { describe, expect, test } from 'vitest';
import { apiClient, SIGN_IN } from '../support/api.ts';
import { RESET } from '../support/portal.ts';
import { RELEASES } from './releases.ts';
import { NEW_PASSWORD, testRecordedAnswers, testTrail, upgraded } from './upgraded.ts';

describe.each(RELEASES)('a backup of $version, after guarita restore', (release) => {
  const { operators, stories } = release;
  const site = upgraded(release, () => ['restore', release.pathOf('guarita.backup')]);

  testRecordedAnswers(release, site);

  test('logins, one-time codes and API tokens are void', async () => {
    const { blocked, newcomer, helpdeskCookie } = stories;
    const { viewer } = await apiClient(site.url, helpdeskCookie).send('{ viewer { login } }');
    expect(viewer).toBeNull();
    expect(await site.redeem(blocked.login, blocked.recoveryCode)).not.toBeNull();
    expect(await site.redeem(newcomer.login, newcomer.code)).not.toBeNull();
    const { errors } = await site.repeatTokenRequest();
    expect(errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
  });

  test('a block that the release had only recorded reaches the directory', async () => {
    expect(await site.binds(stories.unapplied)).toBe(true);
    await site.workers.start();
    await expect
      .poll(() => site.directory.read(stories.unapplied.dn, 'pwdEndTime'))
      .toHaveLength(1);
    expect(await site.binds(stories.unapplied)).toBe(false);
  });

  test('an admin confirms the restore, and everyone has the access that they had', async () => {
    const { suspended, left, leaving, granted } = stories;
    const admin = await site.signIn(operators.admin);
    const vitals = async () => (await admin.send('{ vitals { restored syncedAt } }')).vitals;
    await expect.poll(vitals).toEqual({ restored: true, syncedAt: expect.any(String) });
    await admin.send('mutation { confirmRestore }');
    expect(await vitals()).toMatchObject({ restored: false });

    const binds = await Promise.all([suspended, left, leaving, granted].map(site.binds));
    expect(binds).toEqual([false, false, true, true]);
    expect(await site.directory.read(granted.groupDn, 'member')).toContain(granted.dn);
  });

  test('with the password unchanged since, a second factor and a questionnaire still work', async () => {
    const { login, dn, password, answers, totpSecret } = stories.careful;
    const api = apiClient(site.url);
    expect(await api.refusal(SIGN_IN, { login, password })).not.toBeNull();
    await api.send(SIGN_IN, { login, password, code: site.codeOf(totpSecret) });

    const reset = { login, answers, code: site.codeOf(totpSecret), newPassword: NEW_PASSWORD };
    expect(await apiClient(site.url).refusal(RESET, reset)).toBeNull();
    expect(await site.binds({ dn, password: NEW_PASSWORD })).toBe(true);
  });

  test('a scheduled notice takes effect at its time', async () => {
    const { leaving } = stories;
    const endTime = () => site.directory.read(leaving.dn, 'pwdEndTime');
    const scheduled = await endTime();
    site.clock.advance({ days: 7 });
    await expect.poll(endTime).not.toEqual(scheduled);
    expect(await site.binds(leaving)).toBe(false);
  });

  testTrail(release, site);
});
