import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Sheet, SheetRow } from './sheet.ts';
import { withThread } from './thread.ts';

/**
 * A workbook's sheets, or a text file as one sheet, read in another thread. For `landmark`, see
 * `readDelimited`.
 */
export async function openSheets(bytes: Uint8Array, landmark: RegExp): Promise<Sheet[]> {
  const file = { id: randomUUID(), bytes: new SharedArrayBuffer(bytes.length), landmark };
  new Uint8Array(file.bytes).set(bytes);
  const listed = await withThread((call) => call('list', file));
  return listed.map((sheet, index) => {
    let hiddenColumns: number[] = [];
    return {
      ...sheet,
      hiddenColumns: () => hiddenColumns,
      read: (limit) =>
        withThread(async (call) => {
          hiddenColumns = await call('read', { file, index, limit });
          const rows: SheetRow[] = [];
          for (;;) {
            const batch = await call('nextRows', null);
            if (batch.length === 0) return rows;
            rows.push(...batch);
            // Replies that keep coming are handled in one turn of the event loop, unless it yields.
            await setImmediate();
          }
        }),
    };
  });
}
