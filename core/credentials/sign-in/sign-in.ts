import { requireAccount } from '../../identity/accounts/account.ts';
import { findByLogin } from '../../identity/accounts/refresh.ts';
import { recordFailure } from '../../identity/failed-attempts/record.ts';
import { commit } from '../../platform/commit.ts';
import { checkCharacters, type Maybe } from '../../platform/common/input.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { anonymous } from '../../platform/permissions/actor.ts';
import { skipPermissionCheck } from '../../platform/permissions/permit.ts';
import { assessAtSignIn } from '../password-age/verdicts.ts';
import {
  holdSecondFactor,
  readFactorCode,
  secondFactorsOf,
  spendFactorCode,
} from '../second-factor/totp.ts';
import { refusingSlowly } from './anonymous-pace.ts';
import { checkCredentials } from './credentials.ts';
import { signedOut, signInFailed } from './events.ts';
import { openSession } from './sessions.ts';

interface Attempt {
  login: string;
  password: string;
  code?: Maybe<string>;
}

/**
 * The same answer for every cause, so that an anonymous caller learns nothing. The audit trail
 * records the cause.
 */
const REFUSED = {
  pt: 'Login, senha ou código incorreto, ou a conta não pode entrar. Após 5 erros, a conta trava por 30 minutos.',
  en: 'Wrong login, password or code, or the account cannot sign in. After 5 mistakes, the account locks for 30 minutes.',
};

/** The directory's password (Art. 4 §1), and the second factor if there is one (§2). Returns the token. */
export function signIn(context: Context, { login, password, code }: Attempt): Promise<string> {
  const permit = skipPermissionCheck({ ...context, actor: anonymous(context.actor.address) });
  return refusingSlowly(async () => {
    checkCharacters('login', login);
    checkCharacters('password', password);
    // With the directory down, known and unknown logins get the same answer too.
    await permit.directory.ping();
    const account = await findByLogin(permit, login);
    if (!account) {
      await recordFailure(permit, signInFailed, null, 'unknown-login');
      throw new Refusal('UNAUTHENTICATED', REFUSED);
    }
    const factor = (await secondFactorsOf(permit, [account.id])).get(account.id);
    const checkSecondFactor = async (): Promise<boolean> =>
      !factor || spendFactorCode(permit, readFactorCode(permit, factor, code));
    const checked = await checkCredentials(permit, account, { password, checkSecondFactor });
    if (!checked) throw new Refusal('UNAUTHENTICATED', REFUSED);
    await assessAtSignIn(permit, account, password, checked);
    return commit(permit, async (change) => {
      if (factor && !(await holdSecondFactor(change, account.id, factor.secret))) {
        throw new Refusal('UNAUTHENTICATED', REFUSED);
      }
      // A password change since the bind has ended the account's sessions. Do not open a new one
      // with the old password.
      const { passwordChangedAt } = await requireAccount(change, account.id);
      if (passwordChangedAt?.getTime() !== account.passwordChangedAt?.getTime()) {
        throw new Refusal('UNAUTHENTICATED', REFUSED);
      }
      // The new cookie replaces the old one, so end the old session: nobody could sign out of it.
      await change.db.deleteFrom('sessions').where('id', '=', context.actor.sessionId).execute();
      return openSession(change, account, !!factor?.endorsed);
    });
  });
}

export async function signOut(context: Context): Promise<void> {
  const { person, sessionId } = context.actor;
  if (!person) return;
  await commit(skipPermissionCheck(context), async (change) => {
    await change.db.deleteFrom('sessions').where('id', '=', sessionId).execute();
    change.audit(signedOut, await requireAccount(change, person.id), {});
  });
}
