import { issueRecoveryCode } from '../../core/credentials/recovery/issue.ts';
import { issueEnrolmentCode } from '../../core/credentials/second-factor/enrolment.ts';
import { rolesOf } from '../../core/identity/roles/assignments.ts';
import { grantRole } from '../../core/identity/roles/manage.ts';
import { formatInstant } from '../../core/platform/common/clock.ts';
import { onAccount } from './on-account.ts';

/** Names the first admin, and lets one back in who lost their second factor or was blocked. */
export function admin(login: string): Promise<void> {
  return onAccount(login, async (context, account) => {
    const roles = (await rolesOf(context, [account.id])).get(account.id);
    if (!roles?.some(({ role }) => role === 'ADMIN')) {
      await grantRole(context, { accountId: account.id, role: 'ADMIN' });
    }
    const { code, expiresAt } = await issueEnrolmentCode(context, account.id, 'guarita admin');
    console.log(
      `${account.name} is an admin. They sign in at ${context.policy.publicUrl} with their ` +
        `directory password, and enrol a second factor by ${formatInstant(expiresAt, account.timeZone)}.\n` +
        `Enrolment code: ${code}`,
    );
    if (!account.holdKinds.includes('COMPROMISE')) return;
    const recovery = await issueRecoveryCode(context, account.id, 'guarita admin');
    console.log(
      `The account is blocked, so they first choose a new password, by ${formatInstant(recovery.expiresAt, account.timeZone)}.\n` +
        `Recovery code: ${recovery.code}`,
    );
  });
}
