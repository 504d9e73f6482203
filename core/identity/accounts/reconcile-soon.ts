import type { Change } from '../../platform/commit.ts';

/** Work that is no emergency. It goes in batches, and never stands before a block. */
export function reconcileSoon(change: Change, accountIds: readonly string[]): void {
  for (const id of accountIds) change.schedule('reconcile', id);
}
