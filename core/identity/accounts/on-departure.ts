import type { Change } from '../../platform/commit.ts';
import type { Day } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import type { Account } from './account.ts';

/** Something that a person has, and that a departure takes away. */
export interface AccessItem {
  kind: 'ENTRY' | 'GROUP' | 'NESTED_GROUP' | 'ROLE' | 'GRANT' | 'REQUEST';
  name: Text;
  detail: Text | null;
}

/** What a departure ended inside Guarita, kept so that it can be reversed. Features add to it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Ended {}

/** One kind of thing that a person has inside Guarita, and that ends when they leave. */
export interface OnDeparture {
  /** What each account has now. A departure keeps it, for `describe` and `restore`. */
  read?(services: Services, accountIds: string[]): Promise<Map<string, Ended>>;
  end(change: Change, accounts: Account[]): Promise<void>;
  describe?(ended: Ended): AccessItem[];
  /** When a departure is reversed. `lastDay` is a new one, if the operator gave it. */
  restore?(change: Change, account: Account, ended: Ended, lastDay: Day | null): Promise<void>;
}

declare module '../../platform/feature.ts' {
  interface Feature {
    onDeparture?: OnDeparture;
  }
}
