import { signInFailed } from '../../../core/credentials/sign-in/events.ts';
import { listAccounts } from '../../../core/identity/accounts/search.ts';
import { recordFailure } from '../../../core/identity/failed-attempts/record.ts';
import { anonymous } from '../../../core/platform/permissions/actor.ts';
import { skipPermissionCheck } from '../../../core/platform/permissions/permit.ts';
import type { Cast } from '../cast.ts';

/** One address, of a range kept for documentation, tries a password on several logins. */
export async function seedAttempts({ security }: Cast): Promise<void> {
  const visitor = skipPermissionCheck({ ...security, actor: anonymous('203.0.113.7') });
  const { items } = await listAccounts(security, { filter: { unitCode: 'PR-MG' }, perPage: 6 });
  for (const account of items) {
    await recordFailure(visitor, signInFailed, account, 'wrong-password');
  }
  await recordFailure(visitor, signInFailed, null, 'unknown-login');
}
