import { openArchive } from './archive.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { openExcelXml } from './excel-xml.ts';
import { formatOf, kindOfText, unreadable } from './formats.ts';
import { openHtml } from './html.ts';
import { openOds } from './ods.ts';
import type { Sheet } from './sheet.ts';
import { openWorkbook } from './workbook.ts';

/** Picks the reader for a file. It blocks its thread: the server goes through `openSheets`. */
export async function parseSheets(bytes: Buffer, landmark: RegExp): Promise<Sheet[]> {
  const format = formatOf(bytes);
  if (format === 'zip') {
    const archive = await openArchive(bytes);
    if (archive.has('encrypted-package')) throw unreadable('password');
    return archive.has('content.xml') ? openOds(archive) : openWorkbook(archive);
  }
  // SheetJS is large, so it is loaded only when needed.
  if (format !== 'text') return (await import('./xls.ts')).openXls(bytes);
  const text = decodeText(bytes);
  const kind = kindOfText(text);
  if (kind === 'excel-xml') return openExcelXml(text);
  if (kind === 'html') return openHtml(text);
  return [
    {
      name: null,
      hidden: false,
      hiddenColumns: () => [],
      read: (limit) => readDelimited(text, landmark, limit),
    },
  ];
}
