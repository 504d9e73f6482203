import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { checkIsText, formatOf } from './formats.ts';
import type { Sheet } from './sheet.ts';
import { openWorkbook } from './workbook.ts';

/** A workbook's sheets, or a text file as one sheet. For `landmark`, see `readDelimited`. */
export async function openSheets(file: Uint8Array, landmark: RegExp): Promise<Sheet[]> {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  if (formatOf(bytes) === 'zip') return openWorkbook(bytes);
  const text = await decodeText(bytes);
  checkIsText(text);
  return [
    {
      name: null,
      hidden: false,
      hiddenColumns: () => [],
      read: (limit) => readDelimited(text, landmark, limit),
    },
  ];
}
