import { mayBeSignedIn, requireAccount, type Account } from '../../identity/accounts/account.ts';
import { checkPrivilege } from '../../identity/accounts/privilege.ts';
import { findByLogin } from '../../identity/accounts/refresh.ts';
import { recordFailure } from '../../identity/failed-attempts/record.ts';
import { checkCharacters, type Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { anonymous } from '../../platform/permissions/actor.ts';
import { skipPermissionCheck, type Permit } from '../../platform/permissions/permit.ts';
import { checkNewPassword } from '../passwords/policy.ts';
import { setPassword } from '../passwords/set-password.ts';
import {
  isFactorCodeOpen,
  readFactorCode,
  secondFactorsOf,
  spendFactorCode,
  type FactorCode,
} from '../second-factor/totp.ts';
import { atEvenPace, refusingSlowly } from '../sign-in/anonymous-pace.ts';
import { checkAttempt } from '../sign-in/credentials.ts';
import { signInFailed } from '../sign-in/events.ts';
import { passwordReset } from './events.ts';
import { areRightAnswers, questionnaireOf, type Answer } from './questionnaire.ts';
import { ALL_QUESTIONS, QUESTIONS_ASKED, questionsWith, type Question } from './questions.ts';

interface Reset {
  login: string;
  answers: Answer[];
  code?: Maybe<string>;
  newPassword: string;
}

interface Proof {
  account: Account;
  hash: Maybe<string>;
  code: FactorCode | undefined;
}

/** One answer for every cause. */
const REFUSED = {
  pt: 'Não foi possível redefinir a senha com estes dados. Após 5 erros, a conta trava por 30 minutos. Se não cadastrou as perguntas, ou se a conta está bloqueada, procure o atendimento de TI.',
  en: 'The password could not be reset with these details. After 5 mistakes, the account locks for 30 minutes. If you have no questionnaire, or the account is blocked, ask helpdesk.',
};

/** A login with no questionnaire gets questions too, drawn from the login so that they never change. */
export async function questionsFor(context: Context, login: string): Promise<Question[]> {
  checkCharacters('login', login);
  const draw = (id: string): string =>
    context.cipher.digest(`question ${id} ${loginKey(login.trim())}`);
  const decoys = ALL_QUESTIONS.map(({ id }) => id).sort((a, b) => draw(a).localeCompare(draw(b)));
  return atEvenPace(async () => {
    // With the directory down, known and unknown logins get the same answer too.
    await context.directory.ping();
    const account = await findByLogin(context, login);
    const questionnaire = account && (await questionnaireOf(context, account.id));
    return questionsWith(questionnaire?.questionIds ?? decoys.slice(0, QUESTIONS_ASKED));
  });
}

/** Art. 6. It never lifts a hold, and is closed to privileged accounts. */
export async function resetForgottenPassword(context: Context, input: Reset): Promise<void> {
  const permit = skipPermissionCheck({ ...context, actor: anonymous(context.actor.address) });
  checkCharacters('login', input.login);
  await checkNewPassword(context, { login: input.login }, input.newPassword);

  const proof = await refusingSlowly(() => prove(permit, input));
  const { account, code } = proof;
  await setPassword(permit, account, input.newPassword, {
    recheck: (locked) => recheck(locked, proof),
    async conclude(change) {
      await recheck(change, proof);
      // The code is spent last, so that a refused password does not use up a backup code.
      if (code && !(await spendFactorCode(change, code))) throw badInput('answers', REFUSED);
      change.audit(passwordReset, account, {});
    },
  });
}

async function prove(permit: Permit, input: Reset): Promise<Proof> {
  await permit.directory.ping();
  const account = await findByLogin(permit, input.login);
  const hash = account && (await questionnaireOf(permit, account.id))?.hash;
  // Hash the answers even for an unknown login, so that timing reveals nothing. The result is used
  // only after the attempt has been counted.
  const areRight = await areRightAnswers(hash, input.answers);
  if (!account) {
    await recordFailure(permit, signInFailed, null, 'unknown-login');
    throw badInput('answers', REFUSED);
  }
  const factor = (await secondFactorsOf(permit, [account.id])).get(account.id);
  const code = factor && readFactorCode(permit, factor, input.code);
  const passes = await checkAttempt(permit, account, async () => {
    if (!areRight || (await checkPrivilege(permit, account)).privileged) return 'wrong-answers';
    return code && !(await isFactorCodeOpen(permit, code)) ? 'wrong-code' : null;
  });
  if (!passes) throw badInput('answers', REFUSED);
  return { account, hash, code };
}

/**
 * Refuses the reset if, since the answers were checked, the account got a hold or a privileged
 * role, or its questionnaire or second factor changed.
 */
async function recheck(services: Services, { account: { id }, hash, code }: Proof): Promise<void> {
  const account = await requireAccount(services, id);
  const stands =
    mayBeSignedIn(account) &&
    !account.privileged &&
    (await questionnaireOf(services, id))?.hash === hash &&
    (code
      ? await isFactorCodeOpen(services, code)
      : !(await secondFactorsOf(services, [id])).has(id));
  if (!stands) throw badInput('answers', REFUSED);
}
