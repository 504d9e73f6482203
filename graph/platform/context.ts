import DataLoader from 'dataloader';
import type { Language, Text } from '../../core/platform/common/text.ts';
import type { Context } from '../../core/platform/context.ts';
import { mergingReads, type Database } from '../../core/platform/database/database.ts';
import type { PackedFile } from '../../core/platform/spreadsheets/packed-file.ts';

/** A core function that reads something for many keys in one query. */
export type BatchRead<Value> = (
  context: Context,
  keys: readonly string[],
) => Promise<Map<string, Value>>;

/** What the HTTP layer gives to one request. */
export interface Exchange {
  language: Language;
  /** Sets the login cookie, or clears it. */
  setToken(token: string | null): void;
  /** Returns a marker, in whose place the answer will carry the file in base64. */
  attach?(file: PackedFile): string;
}

export interface GraphContext extends Context, Exchange {
  say(text: Text): string;
  /** What the operations of one HTTP request have in common. */
  shared: { cost: number; reader(): Database };
  /** Gathers the keys of a whole list into one call of `read`, so no list makes a query per row. */
  load<Value>(read: BatchRead<Value>, key: string | null): Promise<Value | null>;
}

export function createGraphContext(core: Context, exchange: Exchange): GraphContext {
  const loaders = new Map<BatchRead<unknown>, DataLoader<string, unknown>>();
  let reader: Database | undefined;
  return {
    ...core,
    ...exchange,
    shared: { cost: 0, reader: () => (reader ??= mergingReads(core.db)) },
    say: (text) => text[exchange.language],
    async load<Value>(this: GraphContext, read: BatchRead<Value>, key: string | null) {
      if (key === null) return null;
      const readAll = async (keys: readonly string[]): Promise<unknown[]> => {
        const values = await read(this, [...new Set(keys)]);
        return keys.map((each) => values.get(each) ?? null);
      };
      // No cache: a second mutation in the same request must see what the first one changed.
      const loader = loaders.get(read) ?? new DataLoader(readAll, { cache: false });
      loaders.set(read, loader);
      return (await loader.load(key)) as Value | null;
    },
  };
}

/** Like `load`, for a record that must exist, such as the target of a foreign key. */
export async function loadOne<Value>(
  context: GraphContext,
  read: BatchRead<Value>,
  key: string,
): Promise<Value> {
  const value = await context.load(read, key);
  if (value === null) throw new Error(`${read.name} found nothing for ${key}`);
  return value;
}

export async function loadMany<Value>(
  context: GraphContext,
  read: BatchRead<Value[]>,
  key: string,
): Promise<Value[]> {
  return (await context.load(read, key)) ?? [];
}
