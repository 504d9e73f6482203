import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import type { Services } from '../../platform/context.ts';
import { recordSet } from '../../platform/database/records.ts';

type Discarded = Pick<Account, 'id' | 'passwordDiscardedAt'>;

/** Each time is the directory's own stamp on the random password, so that the two clocks need not agree. */
export async function noteDiscarded({ db }: Services, rows: Discarded[]): Promise<void> {
  if (rows.length === 0) return;
  await sql`
    update accounts set password_discarded_at = new.password_discarded_at
    from ${recordSet('accounts', rows)} new where accounts.id = new.id`.execute(db);
}

/** A hold replaced the password, and none has been set since, in Guarita or with another tool. */
export function isPasswordDiscarded({ passwordDiscardedAt, passwordChangedAt }: Account): boolean {
  return !!passwordDiscardedAt && !(passwordChangedAt && passwordChangedAt > passwordDiscardedAt);
}
