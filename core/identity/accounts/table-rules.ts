import type { RawBuilder } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import type { Account } from './account.ts';

/** What becomes of a table's rows when a person's data is erased, and when a backup is restored. */
export interface TableRules {
  /** `delete` and `blank` (the SET clause of an update) take the rows with the person's account_id. */
  onErasure:
    | 'keep'
    | 'delete'
    | { blank: RawBuilder<unknown> }
    | ((change: Change, account: Account) => Promise<unknown>);
  /**
   * A backup does not know what was voided after it. A block or a departure also
   * replaces the password, so `keep-if-same-password` deletes the row of a person whose password
   * has changed since.
   */
  onRestore: 'keep' | 'delete' | 'keep-if-same-password' | ((change: Change) => Promise<unknown>);
}

/** For a table that holds nothing personal, and nothing that a restore must void. */
export const KEPT: TableRules = { onErasure: 'keep', onRestore: 'keep' };

/** For a table whose rows are each about one person, and of no use without them. */
export const PERSONAL: TableRules = { onErasure: 'delete', onRestore: 'keep' };

/** For records that outlast the person, for counts and for other people's history, without their free text. */
export function keptWithout(blank: RawBuilder<unknown>): TableRules {
  return { onErasure: { blank }, onRestore: 'keep' };
}

declare module '../../platform/feature.ts' {
  interface Feature {
    tables?: Partial<Record<keyof Tables, TableRules>>;
  }
}

export function tableRules({ features }: Services): [table: string, rules: TableRules][] {
  return features.all('tables').flatMap((tables) => Object.entries(tables));
}
