import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { wideEncoding } from './decode.ts';
import { refuseAsDamaged, tooLarge, unreadable } from './formats.ts';
import { xmlParser, type XmlVisitor } from './xml.ts';

const MAX_UNPACKED_BYTES = 100 * 1024 * 1024;
const MAX_PARTS = 5000;

export interface Archive {
  has(path: string): boolean;
  /** Streams a part, so that it is never whole in memory. */
  visit(path: string, visitor: XmlVisitor): Promise<void>;
}

function listParts(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_PARTS) throw unreadable('archive');
  const parts = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => parts.set(entry.fileName.toLowerCase(), entry));
    zip.on('end', () => resolve(parts)).on('error', reject);
  });
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);
  // yauzl fails a part that unpacks to more than it declares, so declared sizes can be trusted.
  const zip = await open(bytes, { validateEntrySizes: true }).catch(refuseAsDamaged);
  const parts = await listParts(zip).catch(refuseAsDamaged);
  const declared = [...parts.values()].reduce((sum, part) => sum + part.uncompressedSize, 0);
  if (declared > MAX_UNPACKED_BYTES) throw tooLarge();
  // Caps the total bytes unpacked. A part is read at most twice, but a crafted file could point
  // many sheets at the same large part.
  let allowance = 2 * MAX_UNPACKED_BYTES;

  async function visit(path: string, visitor: XmlVisitor): Promise<void> {
    const part = parts.get(path.toLowerCase());
    if (!part) throw unreadable('damaged');
    allowance -= part.uncompressedSize;
    if (allowance < 0) throw tooLarge();
    const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(part);
    const parser = xmlParser(visitor);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(wideEncoding(chunk) ?? 'utf-8');
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    parser.close();
  }

  return {
    has: (path) => parts.has(path.toLowerCase()),
    visit: (path, visitor) => visit(path, visitor).catch(refuseAsDamaged),
  };
}
