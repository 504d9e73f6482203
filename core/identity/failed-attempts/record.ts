import type { EventType } from '../../platform/audit/event.ts';
import { commit } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import type { Services } from '../../platform/context.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import type { Account } from '../accounts/account.ts';
import type { Cause } from './causes.ts';

/** A refusal at Guarita: an audit event, and a row beside the directory's own refusals. */
export function recordFailure(
  permit: Permit,
  event: EventType<{ cause: Cause }>,
  account: Account | null,
  cause: Cause,
): Promise<void> {
  return commit(permit, async (change) => {
    const { address } = change.actor;
    const whose = { accountId: account?.id, unitCode: account?.unitCode };
    await change.db
      .insertInto('failedAttempts')
      .values({ ...whose, at: change.now, source: 'GUARITA', cause, address })
      .execute();
    change.audit(event, account, { cause });
  });
}

export async function forgetOldAttempts({ db, clock, policy }: Services): Promise<void> {
  const oldest = before(clock.now(), { days: policy.failedAttemptDays });
  await db.deleteFrom('failedAttempts').where('at', '<', oldest).execute();
}
