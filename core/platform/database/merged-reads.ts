import type { PostgresPool, PostgresPoolClient } from 'kysely';
import type pg from 'pg';

type Row = Record<string, unknown>;
type Result = { command: string; rowCount: number; rows: Row[]; fields?: pg.FieldDef[] };
type Column = { name: string; parse(text: string): unknown };
type Query = (text: string, values: readonly unknown[]) => Promise<Result>;

interface Read {
  text: string;
  values: readonly unknown[];
  columns: Column[];
  resolve(result: Result | Promise<Result>): void;
}

/** Opens a statement that holds several reads. */
export const MERGED = '/* merged */';

const MAX_KNOWN = 2000;
const MAX_READS = 50;
const READS_A_TABLE = /^\s*(select|with recursive)\b.*\bfrom\b/s;
const NEEDS_ITS_CONNECTION = /\bpg_|\bset_config\b|\bfor (update|share|no key|key)\b/;

/** One value of a record as PostgreSQL prints it, with the comma or bracket that follows. */
const FIELD = /(?:"([^"\\]*(?:(?:""|\\.)[^"\\]*)*)"|([^,)]*))[,)]/gsy;

function parseRecord(record: string, columns: Column[]): Row {
  const row: Row = {};
  FIELD.lastIndex = 1;
  for (const { name, parse } of columns) {
    const match = FIELD.exec(record);
    if (!match) throw new Error('The record has fewer columns than before.');
    const text = match[1]?.replace(/["\\](.)/gs, '$1') ?? (match[2] || null);
    row[name] = text === null ? null : parse(text);
  }
  if (FIELD.lastIndex !== record.length)
    throw new Error('The record has more columns than before.');
  return row;
}

/** Each row travels as the text of a record, so reads with different columns fit one union. */
function unionOf(reads: Read[]): string {
  let taken = 0;
  const parts = reads.map(({ text, values }, index) => {
    const renumbered = text.replace(/'[^']*'|\$(\d+)/g, (literal, place?: string) =>
      place ? `$${Number(place) + taken}` : literal,
    );
    taken += values.length;
    return `select ${index} part, row(merged.*)::text record from (${renumbered}\n) merged`;
  });
  return `${MERGED} ${parts.join(' union all ')}`;
}

/**
 * Makes pools, one for each request, that send the reads begun in one turn of the event loop as one
 * statement. Nothing is cached. A read goes alone the first time, which shows the types of its
 * columns. A write or a transaction gets a connection of its own, as from `pool`.
 */
export function mergingPools(pool: PostgresPool, types: pg.CustomTypesConfig): () => PostgresPool {
  const known = new Map<string, Column[]>();

  const send: Query = async (text, values) => {
    const client = await pool.connect();
    return (client.query as Query)(text, values).finally(() => client.release());
  };

  const alone: Query = async (text, values) => {
    const result = await send(text, values);
    if (known.size >= MAX_KNOWN) known.clear();
    const columns = result.fields?.map(({ name, dataTypeID }) => ({
      name,
      parse: types.getTypeParser(dataTypeID) as Column['parse'],
    }));
    if (columns) known.set(text, columns);
    return result;
  };

  async function together(reads: Read[]): Promise<Row[][]> {
    const { rows } = await send(
      unionOf(reads),
      reads.flatMap(({ values }) => values),
    );
    const parts = reads.map((): Row[] => []);
    for (const { part, record } of rows as { part: number; record: string }[]) {
      parts[part]?.push(parseRecord(record, reads[part]?.columns ?? []));
    }
    return parts;
  }

  async function answer(reads: Read[]): Promise<void> {
    // After a failure each read goes alone, so that the error reaches only the one that caused it.
    const parts = reads.length > 1 ? await together(reads).catch(() => null) : null;
    reads.forEach(({ text, values, resolve }, index) => {
      const rows = parts?.[index];
      resolve(rows ? { command: 'SELECT', rowCount: rows.length, rows } : alone(text, values));
    });
  }

  return () => {
    const waiting: Read[] = [];

    function flush(): void {
      // In a fixed order, the same reads make the same statement, which is prepared once.
      waiting.sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
      while (waiting.length > 0) void answer(waiting.splice(0, MAX_READS));
    }

    const read: Query = (text, values) => {
      const columns = known.get(text);
      if (!columns) return alone(text, values);
      return new Promise((resolve) => {
        if (waiting.push({ text, values, columns, resolve }) === 1) setImmediate(flush);
      });
    };

    async function connect(): Promise<PostgresPoolClient> {
      let own: PostgresPoolClient | undefined;
      const query: Query = async (text, values) => {
        const isRead =
          known.has(text) || (READS_A_TABLE.test(text) && !NEEDS_ITS_CONNECTION.test(text));
        if (isRead && !own) return read(text, values);
        own ??= await pool.connect();
        return (own.query as Query)(text, values);
      };
      return { query: query as PostgresPoolClient['query'], release: () => own?.release() };
    }

    return { connect, end: async () => {} };
  };
}
