import { commit } from '../../core/platform/commit.ts';
import { after } from '../../core/platform/common/clock.ts';
import { SIGN_IN } from './api.ts';
import type { NewPerson } from './directory-admin.ts';
import type { Testbed, TestPerson } from './testbed.ts';

export const SOUND = 'Trem azul come 47 jacas';
export const ENFORCE = `mutation ($on: Boolean!) {
  setPasswordEnforcement(enabled: $on) { enabled }
}`;
const CHANGE = `mutation ($old: String!, $new: String!) {
  changePassword(currentPassword: $old, newPassword: $new)
}`;
const OWN = `{ viewer {
  mustChangePassword account { password { expiresAt isDue changeBy mustChange } }
} }`;

/** What the tests of Arts. 8 and 13 do on a testbed. */
export function passwordAgeScene(testbed: Testbed) {
  const { clock } = testbed;

  /** Runs the hourly round, and waits for its mail and its marks. */
  async function round(at?: Date | string): Promise<void> {
    if (at) clock.set(at);
    await commit(testbed.system, async (change) => change.schedule('age-passwords', ''));
    await testbed.settled();
  }

  /** A real sign-in, and what it shows. */
  async function signIn({ login, password }: { login: string; password: string }) {
    const api = testbed.anonymous();
    await api.send(SIGN_IN, { login, password });
    const { viewer } = await api.send(OWN);
    const change = (next: string) => api.send(CHANGE, { old: password, new: next });
    return { api, change, forced: viewer.mustChangePassword, ...viewer.account.password };
  }

  return {
    round,
    signIn,
    person: (given?: NewPerson) => testbed.person({ password: SOUND, ...given }),
    /** The instant when someone's first password is this old. */
    aged: ({ account }: TestPerson, days: number, minutes = 0) =>
      after(account.passwordChangedAt as Date, { days, minutes }),
    subjectsTo: (who: { email: string | null }) =>
      testbed.mailTo(who).map(({ subject }) => subject),
    /** What slapd says now. */
    isMarked: async ({ dn }: { dn: string }) =>
      (await testbed.admin.read(dn, 'pwdReset')).includes('TRUE'),
  };
}
