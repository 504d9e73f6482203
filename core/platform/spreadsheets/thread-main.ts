import { workerData, type MessagePort } from 'node:worker_threads';
import { Refusal } from '../common/refusal.ts';
import type { Text } from '../common/text.ts';
import { tooLarge, unreadable } from './formats.ts';
import { parseSheets } from './parse-sheets.ts';
import type { Sheet, SheetRow } from './sheet.ts';

/** The server unpacks one batch at a time, so this bounds how long it stops for. */
const BATCH_CELLS = 10_000;
/** One long text can be shared by every cell of a file, but reaches the server once for each. */
const MAX_CHARACTERS = 100_000_000;

export interface SharedFile {
  id: string;
  bytes: SharedArrayBuffer;
  landmark: RegExp;
}

let opened: { id: string; sheets: Sheet[] } | undefined;
let unsent: SheetRow[] = [];

async function sheetsOf({ id, bytes, landmark }: SharedFile): Promise<Sheet[]> {
  if (opened?.id === id) return opened.sheets;
  opened = undefined;
  const sheets = await parseSheets(Buffer.from(new Uint8Array(bytes)), landmark);
  if (sheets.length === 0) throw unreadable('damaged');
  opened = { id, sheets };
  return sheets;
}

const calls = {
  async list(file: SharedFile): Promise<Pick<Sheet, 'name' | 'hidden'>[]> {
    return (await sheetsOf(file)).map(({ name, hidden }) => ({ name, hidden }));
  },

  /** Answers with the hidden columns, and keeps the rows for `nextRows`. */
  async read({
    file,
    index,
    limit,
  }: {
    file: SharedFile;
    index: number;
    limit: number;
  }): Promise<number[]> {
    const sheet = (await sheetsOf(file))[index];
    const rows = (await sheet?.read(limit)) ?? [];
    let characters = 0;
    for (const { cells } of rows) for (const cell of cells) characters += cell.length + 1;
    if (characters > MAX_CHARACTERS) throw tooLarge();
    unsent = rows.toReversed();
    return sheet?.hiddenColumns() ?? [];
  },

  nextRows(_: null): SheetRow[] {
    const batch: SheetRow[] = [];
    for (
      let cells = 0, row;
      cells < BATCH_CELLS && (row = unsent.pop());
      cells += row.cells.length + 1
    )
      batch.push(row);
    return batch;
  },
};

export type Calls = typeof calls;
export type Reply = { value: unknown } | { refusal: Text };

// SheetJS prints each record that it does not know, which would litter the log.
console.log = console.error = () => undefined;

const port = workerData as MessagePort;
port.on('message', ({ name, input }: { name: keyof Calls; input: never }) => {
  void (async (): Promise<Reply> => {
    try {
      return { value: await calls[name](input) };
    } catch (error) {
      // Any other error ends the thread, and reaches the caller as a fault.
      if (!(error instanceof Refusal)) throw error;
      return { refusal: error.text };
    }
  })().then((reply) => port.postMessage(reply));
});
