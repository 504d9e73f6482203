import type { Change } from '../../platform/commit.ts';
import type { Day } from '../../platform/common/days.ts';
import type { Services } from '../../platform/context.ts';
import type { AccessItem, Ended } from '../../workforce/departures/tables.ts';
import type { Account } from './account.ts';

/** One kind of thing that a person has inside Guarita, and that ends when they leave. */
export interface OnDeparture {
  /** What each account has now. A departure keeps it, for `describe` and `restore`. */
  read?(services: Services, accountIds: string[]): Promise<Map<string, Ended>>;
  end(change: Change, accounts: Account[]): Promise<void>;
  describe?(ended: Ended): AccessItem[];
  /** When a departure is reversed. `lastDay` is a new one, if the operator gave it. */
  restore?(change: Change, account: Account, ended: Ended, lastDay: Day | null): Promise<void>;
}
