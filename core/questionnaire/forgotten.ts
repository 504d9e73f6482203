import { requireAccount } from '../accounts/account.ts';
import { findByLogin } from '../accounts/refresh.ts';
import { record } from '../commit.ts';
import { checkCharacters, type Maybe } from '../common/input.ts';
import { badInput } from '../common/refusal.ts';
import { matchesHash } from '../common/slow-hash.ts';
import type { Context, Services } from '../context.ts';
import { loginKey } from '../directory/dn.ts';
import { checkNewPassword } from '../passwords/policy.ts';
import { setPassword } from '../passwords/set-password.ts';
import { anonymous } from '../permissions/actor.ts';
import { withoutRole } from '../permissions/permit.ts';
import { atEvenPace, checkAttempt, mayBeSignedIn, refusingSlowly } from '../sign-in/credentials.ts';
import { signInFailed } from '../sign-in/events.ts';
import { secondFactorsOf, spendSecondFactor } from '../sign-in/totp.ts';
import { passwordReset } from './events.ts';
import { questionnaireOf, secretOf, type Answer } from './questionnaire.ts';
import { ALL_QUESTIONS, QUESTIONS_ASKED, questionsWith, type Question } from './questions.ts';

interface Reset {
  login: string;
  answers: Answer[];
  code?: Maybe<string>;
  newPassword: string;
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
    const account = await findByLogin(context, login);
    const questionnaire = account && (await questionnaireOf(context, account.id));
    return questionsWith(questionnaire?.questionIds ?? decoys.slice(0, QUESTIONS_ASKED));
  });
}

/** Art. 6. It never lifts a hold, and is closed to privileged accounts. */
export async function resetForgottenPassword(context: Context, input: Reset): Promise<void> {
  const permit = withoutRole({ ...context, actor: anonymous(context.actor.address) });
  checkCharacters('login', input.login);
  await checkNewPassword(context, { login: input.login }, input.newPassword);

  const { account, hash } = await refusingSlowly(async () => {
    await permit.directory.ping();
    const account = await findByLogin(permit, input.login);
    if (!account) await record(permit, signInFailed, null, { cause: 'unknown-login' });
    const hash = account && (await questionnaireOf(permit, account.id))?.hash;
    const passes =
      account &&
      (await checkAttempt(permit, account, async () => {
        if (!hash || account.privileged || !(await matchesHash(hash, secretOf(input.answers))))
          return 'wrong-answers';
        const factor = (await secondFactorsOf(permit, [account.id])).get(account.id);
        return factor && !(await spendSecondFactor(permit, factor, input.code ?? ''))
          ? 'wrong-code'
          : null;
      }));
    if (!passes) throw badInput('answers', REFUSED);
    return { account, hash };
  });

  const recheck = async (services: Services): Promise<void> => {
    const current = await requireAccount(services, account.id);
    const isSame = (await questionnaireOf(services, account.id))?.hash === hash;
    if (!isSame || !mayBeSignedIn(current) || current.privileged)
      throw badInput('answers', REFUSED);
  };
  await setPassword(permit, account, input.newPassword, {
    recheck,
    async conclude(change) {
      await recheck(change);
      change.audit(passwordReset, account, {});
    },
  });
}
