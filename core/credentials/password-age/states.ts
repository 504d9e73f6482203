import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { columnsOf, recordSet } from '../../platform/database/records.ts';

/** In order: two reminders, the notice of Art. 8 §1, and the forced change. */
export const STEPS = ['REMINDED', 'REMINDED_AGAIN', 'NOTIFIED', 'FORCED'] as const;

export type Step = (typeof STEPS)[number];

/** What Guarita knows about one password. Nothing here says anything of its content. */
export interface PasswordState {
  /** When it was set, if that was through Guarita. */
  setAt: Date | null;
  /** Art. 13. */
  verdict: 'SOUND' | 'WEAK' | null;
  step: Step | null;
  notifiedAt: Date | null;
  changeBy: Date | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    /**
     * `stamp` is when the directory says that the password was changed. If the account shows
     * another time, this row describes an earlier password.
     */
    passwordStates: PasswordState & {
      accountId: string;
      stamp: Date | null;
      /** Guarita, and no other tool, set the directory's must-change mark. */
      marked: boolean | null;
    };
  }
}

export const NOTHING_KNOWN: PasswordState = {
  setAt: null,
  verdict: null,
  step: null,
  notifiedAt: null,
  changeBy: null,
};

/** Joins `state` to a query on `accounts`. */
export const isPresentPassword = sql<boolean>`
  state.account_id = accounts.id and state.stamp is not distinct from accounts.password_changed_at`;

/** A column for a query on `accounts`. */
export const mustChangePassword = sql<boolean>`exists (
  select from password_states state where ${isPresentPassword} and step = 'FORCED')`;

/** For locked accounts. */
export async function storeStates(
  { db }: Change,
  states: { account: Pick<Account, 'id' | 'passwordChangedAt'>; state: PasswordState }[],
): Promise<void> {
  const rows = states.map(({ account, state: { setAt, verdict, step, notifiedAt, changeBy } }) => ({
    accountId: account.id,
    stamp: account.passwordChangedAt,
    ...{ setAt, verdict, step, notifiedAt, changeBy },
  }));
  const [sample] = rows;
  if (!sample) return;
  await sql`
    insert into password_states select * from ${recordSet('passwordStates', rows)}
    on conflict (account_id) do update set (${columnsOf(sample)}) = (${columnsOf(sample, 'excluded')}),
      marked = password_states.marked and password_states.stamp is not distinct from excluded.stamp`.execute(
    db,
  );
}
