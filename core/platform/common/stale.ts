import { createHash } from 'node:crypto';
import type { Maybe } from './input.ts';
import { conflict } from './refusal.ts';

/** PostgreSQL reorders the keys of stored JSON, so their order must not count. */
function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A digest of what a form edits. The order of a list counts, so sort one that has none. */
export function versionOf(editableFields: unknown): string {
  const json = JSON.stringify([editableFields], withSortedKeys);
  return createHash('sha256').update(json).digest('base64url').slice(0, 22);
}

/** Call it under the row's lock. A caller that gives no version overwrites whatever is there. */
export function refuseIfStale(current: string, given: Maybe<string>): void {
  if (given == null || given === current) return;
  throw conflict({
    pt: 'Alguém alterou este registro depois que você o abriu, e nada foi salvo. Recarregue a página e refaça a sua alteração.',
    en: 'Someone changed this record after you opened it, and nothing was saved. Reload the page and make your change again.',
  });
}
