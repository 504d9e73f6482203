import { randomPassword } from '../core/platform/common/random-password.ts';
import { SIGN_IN } from '../e2e/support/api.ts';
import { connect } from './api.ts';
import type { World } from './world.ts';

export const ANONYMOUS_CALLERS = 100;

const CHECK = 'query ($password: String!) { checkPassword(password: $password) { met } }';

/** Each caller tries a wrong sign-in and a password check, with no pause and no rate limit. */
export async function duringFlood({ url }: World, work: () => Promise<void>): Promise<void> {
  let isOver = false;
  const callers = Array.from({ length: ANONYMOUS_CALLERS }, async (_, seat) => {
    const api = connect(url);
    while (!isOver) {
      const password = randomPassword().slice(0, 12);
      await api.send(SIGN_IN, { login: `ninguem${seat}`, password }).catch(() => {});
      await api.send(CHECK, { password });
    }
  });
  await Promise.all([work().finally(() => (isOver = true)), ...callers]);
}
