import type { Account } from '../accounts/account.ts';
import type { Change } from '../commit.ts';
import type { Day } from '../common/days.ts';
import type { Services } from '../context.ts';
import type { AccessItem, Ended } from './tables.ts';

/** One kind of thing that a person has inside Guarita, and that ends when they leave. */
export interface Holding {
  /** What each account has now. A departure keeps it, for `describe` and `restore`. */
  read?(services: Services, accountIds: string[]): Promise<Map<string, Ended>>;
  end(change: Change, accounts: Account[]): Promise<void>;
  describe?(ended: Ended): AccessItem[];
  /** When a departure is reversed. `lastDay` is a new one, if the operator gave it. */
  restore?(change: Change, account: Account, ended: Ended, lastDay: Day | null): Promise<void>;
}
