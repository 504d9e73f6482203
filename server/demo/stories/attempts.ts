import { listAccounts } from '../../../core/accounts/search.ts';
import { recordFailure } from '../../../core/attempts/record.ts';
import { anonymous } from '../../../core/permissions/actor.ts';
import { withoutRole } from '../../../core/permissions/permit.ts';
import { signInFailed } from '../../../core/sign-in/events.ts';
import type { Cast } from '../cast.ts';

/** One address, of a range kept for documentation, tries a password on several logins. */
export async function seedAttempts({ security }: Cast): Promise<void> {
  const stranger = withoutRole({ ...security, actor: anonymous('203.0.113.7') });
  const { items } = await listAccounts(security, { filter: { unitCode: 'PR-MG' }, perPage: 6 });
  for (const account of items) {
    await recordFailure(stranger, signInFailed, account, 'wrong-password');
  }
  await recordFailure(stranger, signInFailed, null, 'unknown-login');
}
