import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { badInput, Refusal } from '../common/refusal.ts';
import { unreadable } from './formats.ts';

const MAX_UNPACKED_BYTES = 100 * 1024 * 1024;
const MAX_PARTS = 5000;
const MAX_DEPTH = 64;

export type Attributes = Record<string, string | undefined>;

/** Tags come without their prefix. */
export interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
  isDone?(): boolean;
}

export interface Archive {
  has(path: string): boolean;
  /** Streams a part, so that it is never whole in memory and other requests run meanwhile. */
  visit(path: string, visitor: XmlVisitor): Promise<void>;
}

const tooLarge = (): Refusal =>
  badInput('file', {
    pt: 'Descompactada, a planilha passa de 100 MB. Salve só a aba da relação, como CSV.',
    en: 'Unpacked, the workbook is over 100 MB. Save only the roster’s sheet, as CSV.',
  });

function refuse(error: unknown): never {
  throw error instanceof Refusal ? error : unreadable('damaged');
}

function listParts(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_PARTS) throw unreadable('archive');
  const parts = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => parts.set(entry.fileName.toLowerCase(), entry));
    zip.on('end', () => resolve(parts)).on('error', reject);
  });
}

function parserFor(visitor: XmlVisitor) {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw unreadable('damaged');
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  return parser;
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);
  // yauzl fails a part that unpacks to more than it declares, so declared sizes can be trusted.
  const zip = await open(bytes, { validateEntrySizes: true }).catch(refuse);
  const parts = await listParts(zip).catch(refuse);
  const declared = [...parts.values()].reduce((sum, part) => sum + part.uncompressedSize, 0);
  if (declared > MAX_UNPACKED_BYTES) throw tooLarge();
  // Caps the total bytes unpacked. A sheet is read at most twice, but a crafted file could point
  // many sheets at the same large part.
  let allowance = 2 * MAX_UNPACKED_BYTES;

  async function visit(path: string, visitor: XmlVisitor): Promise<void> {
    const part = parts.get(path.toLowerCase());
    if (!part) throw unreadable('damaged');
    allowance -= part.uncompressedSize;
    if (allowance < 0) throw tooLarge();
    const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(part);
    const parser = parserFor(visitor);
    const decoder = new TextDecoder();
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      parser.write(decoder.decode(chunk, { stream: true }));
      if (visitor.isDone?.()) return;
      await setImmediate();
    }
    parser.close();
  }

  return {
    has: (path) => parts.has(path.toLowerCase()),
    visit: (path, visitor) => visit(path, visitor).catch(refuse),
  };
}
