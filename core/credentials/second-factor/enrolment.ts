import { requireAccount } from '../../identity/accounts/account.ts';
import { notSelf, stillInDirectory, type AccountRule } from '../../identity/accounts/rule.ts';
import { recordFailure } from '../../identity/failed-attempts/record.ts';
import { checkCode, spendCode, type IssuedCode } from '../../identity/one-time-codes/codes.ts';
import { authorizeCode, issueCode } from '../../identity/one-time-codes/issue-code.ts';
import { CODE_LAPSED, codeStands, refuseLapsed } from '../../identity/one-time-codes/standing.ts';
import { commit } from '../../platform/commit.ts';
import { requiredText } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import type { Person } from '../../platform/permissions/actor.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { reserveAttempt } from '../sign-in/lockout.ts';
import { tellOwner, whileStillSignedIn } from '../sign-in/own-account.ts';
import { endSessions } from '../sign-in/sessions.ts';
import { enrolmentCodeIssued, enrolmentCodeRefused, secondFactorEnrolled } from './events.ts';
import {
  canChangeSecondFactor,
  newSecret,
  stepOf,
  storeSecondFactor,
  voidSecondFactor,
} from './totp.ts';

interface Pending {
  secret: string;
  /** Null for a factor that someone enrols by themselves. */
  enrolmentCode: string | null;
}

const CODE_MINUTES = 24 * 60;

const START_OVER = {
  pt: 'Este cadastro não vale mais. Comece de novo com um código de cadastro.',
  en: 'This enrolment no longer counts. Start again with an enrolment code.',
};

/**
 * Operators need an enrolment code from someone else. Otherwise a stolen password would be enough
 * to enrol a second factor and use their roles.
 */
export const enrolmentRule: AccountRule = {
  permission: 'second-factor:endorse',
  objections: [
    notSelf({
      pt: 'O código para o seu segundo fator precisa vir de outra pessoa.',
      en: 'The code for your second factor has to come from someone else.',
    }),
    stillInDirectory,
  ],
  isUseful: ({ privileged, holdKinds }) => privileged && holdKinds.length === 0,
};

/** Also voids the present factor, which may be on a lost phone, and the logins that used it. */
export async function issueEnrolmentCode(
  context: Context,
  accountId: string,
  howChecked: string,
): Promise<IssuedCode> {
  const { permit, account } = await authorizeCode(context, 'enrolment', accountId);
  const identityCheck = requiredText('identityCheck', howChecked);
  return commit(permit, async (change) => {
    const code = await issueCode(change, account.id, 'enrolment', CODE_MINUTES);
    await voidSecondFactor(change, account.id);
    change.audit(enrolmentCodeIssued, account, { identityCheck });
    return code;
  });
}

/** The code is spent only on confirmation, so a closed tab costs nothing. */
export async function startEnrolment(
  context: Context,
  enrolmentCode: string,
): Promise<{ secret: string; uri: string }> {
  const { permit, self } = authorizeSelf(context);
  const code = await checkCode(context, self.id, 'second-factor', enrolmentCode);
  if (!code) {
    await reserveAttempt(permit, self.id);
    const account = await requireAccount(context, self.id);
    await recordFailure(permit, enrolmentCodeRefused, account, 'wrong-issued-code');
    throw badInput('enrolmentCode', {
      pt: 'O código não confere ou venceu. Se precisar, peça outro à administração do Guarita.',
      en: 'The code is wrong or has expired. If need be, ask Guarita’s admin for another.',
    });
  }
  await refuseLapsed(permit, code, 'enrolmentCode');
  return beginEnrolment(context, self, enrolmentCode);
}

export async function beginEnrolment(
  context: Context,
  self: Person,
  enrolmentCode: string | null,
): Promise<{ secret: string; uri: string }> {
  const enrolment = newSecret(self.login);
  const pending: Pending = { secret: enrolment.secret, enrolmentCode };
  await context.db
    .updateTable('sessions')
    .set({ pendingSecret: context.cipher.seal(JSON.stringify(pending), self.id) })
    .where('id', '=', context.actor.sessionId)
    .execute();
  return enrolment;
}

export async function confirmEnrolment(context: Context, totpCode: string): Promise<void> {
  const { permit, self } = authorizeSelf(context);
  const { sessionId } = context.actor;
  await commit(permit, async (change) => {
    const { db, cipher } = change;
    const session = db.selectFrom('sessions').select('pendingSecret').where('id', '=', sessionId);
    const sealed = (await session.executeTakeFirst())?.pendingSecret;
    if (!sealed) throw conflict(START_OVER);
    const { secret, enrolmentCode } = JSON.parse(cipher.open(sealed, self.id)) as Pending;
    const step = stepOf(change, secret, totpCode);
    if (step === null) {
      throw badInput('code', {
        pt: 'O código não confere. Digite o que o aplicativo mostra agora, e confira a hora do celular.',
        en: 'The code is wrong. Type the one that the app shows now, and check the phone’s clock.',
      });
    }
    const endorsed = enrolmentCode !== null;
    const code = endorsed && (await checkCode(change, self.id, 'second-factor', enrolmentCode));
    if (endorsed && !(code && (await spendCode(change, code)))) throw conflict(START_OVER);
    if (code && !(await codeStands(change, code))) throw conflict(CODE_LAPSED);
    // The caller may have become an operator since they started.
    if (!endorsed && !(await canChangeSecondFactor(change, await requireAccount(change, self.id))))
      throw conflict(START_OVER);
    await whileStillSignedIn(change);

    await storeSecondFactor(change, self.id, secret, step, endorsed);
    await endSessions(change, self.id, { except: sessionId });
    await db
      .updateTable('sessions')
      .set({ secondFactor: endorsed, pendingSecret: null })
      .where('id', '=', sessionId)
      .execute();
    const account = await requireAccount(change, self.id);
    change.audit(secondFactorEnrolled, account, {});
    await tellOwner(change, account, 'Um segundo fator foi cadastrado');
  });
}
