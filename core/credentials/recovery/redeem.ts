import { releaseHold } from '../../enforcement/holds/place.ts';
import { findAllByLogin } from '../../identity/accounts/refresh.ts';
import { recordFailure } from '../../identity/failed-attempts/record.ts';
import { checkCode, likelyHolders, spendCode } from '../../identity/one-time-codes/codes.ts';
import { CODE_LAPSED, codeStands, refuseLapsed } from '../../identity/one-time-codes/standing.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { anonymous } from '../../platform/permissions/actor.ts';
import { skipPermissionCheck } from '../../platform/permissions/permit.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { checkNewPassword } from '../passwords/policy.ts';
import { setPassword } from '../passwords/set-password.ts';
import { refusingSlowly } from '../sign-in/anonymous-pace.ts';
import { reserveAttempt } from '../sign-in/lockout.ts';
import { recoveryCodeRedeemed, recoveryCodeRefused } from './events.ts';

interface Redemption {
  login: string;
  code: string;
  newPassword: string;
}

const WRONG_CODE = {
  pt: 'O login ou o código não confere, ou o código venceu. Se precisar, peça outro ao atendimento.',
  en: 'The login or the code is wrong, or the code has expired. If need be, ask helpdesk for another.',
};

/** Sets a new password. A recovery code also ends a compromise (Art. 17). A refused password keeps the code. */
export async function redeemRecoveryCode(context: Context, input: Redemption): Promise<void> {
  const permit = skipPermissionCheck({ ...context, actor: anonymous(context.actor.address) });
  await checkNewPassword(context, { login: input.login }, input.newPassword);
  const { account, code } = await refusingSlowly(async () => {
    const accounts = await likelyHolders(
      context,
      await findAllByLogin(context, input.login),
      input.code,
    );
    for (const account of accounts) {
      const code = await checkCode(context, account.id, 'password', input.code);
      if (code) return { account, code };
    }
    // A wrong code counts towards the lockout (Art. 10). A right code works even during a lockout,
    // because each code has its own limit of five tries.
    for (const account of accounts.length > 0 ? accounts : [null]) {
      if (account) await reserveAttempt(permit, account.id);
      await recordFailure(permit, recoveryCodeRefused, account, 'wrong-issued-code');
    }
    throw badInput('code', WRONG_CODE);
  });

  // Before the password is compared with the account's own, which would tell something about it.
  await refuseLapsed(permit, code, 'code');
  await setPassword(permit, account, input.newPassword, {
    async recheck(locked) {
      const isOpen = await checkCode(locked, account.id, 'password', input.code);
      if (!isOpen) throw badInput('code', WRONG_CODE);
      if (!(await codeStands(locked, code))) throw badInput('code', CODE_LAPSED);
    },
    async conclude(change) {
      if (!(await spendCode(change, code))) throw badInput('code', WRONG_CODE);
      if (!(await codeStands(change, code))) throw badInput('code', CODE_LAPSED);
      change.audit(recoveryCodeRedeemed, account, {});
      if (code.kind === 'recovery') await releaseHold(change, account, 'COMPROMISE');
    },
  });
  await awaitDirectory(context, account.id);
}
