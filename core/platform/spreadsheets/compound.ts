import { CFB } from '@e965/xlsx';
import { unreadable } from './formats.ts';

const HEADER_TABLE_SECTORS = 109;

/** The part of SheetJS's reader of compound files that is used here. It comes without types. */
const reader = CFB as {
  read(bytes: Buffer, options: { type: 'buffer' }): unknown;
  find(file: unknown, name: string): { content: Uint8Array } | null;
};

/** For each sector, the next of its chain, or a negative number at the end ([MS-CFB] 2.3, 2.5). */
function sectorLinks(bytes: Buffer): number[] {
  const size = 2 ** bytes.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw unreadable('damaged');
  const sectors = Math.ceil(bytes.length / size) - 1;
  const numbers = (start: number, count: number) =>
    Array.from({ length: count }, (_, n) => bytes.readInt32LE(start + 4 * n));
  const numbersIn = (sector: number) => numbers((sector + 1) * size, size / 4);
  const tables = numbers(76, HEADER_TABLE_SECTORS);
  for (let next = bytes.readInt32LE(68); next >= 0; next = tables.pop() ?? -1) {
    if (tables.length > sectors) throw unreadable('damaged');
    tables.push(...numbersIn(next));
  }
  const needed = tables.slice(0, Math.ceil(sectors / (size / 4)));
  return needed
    .filter((sector) => sector >= 0)
    .flatMap(numbersIn)
    .slice(0, sectors);
}

/**
 * SheetJS follows a chain that loops for ever, and copies one anew from each sector that it has not
 * yet seen, into memory that the thread's limit does not count. This takes the same walk first.
 */
function checkChains(bytes: Buffer): void {
  const links = sectorLinks(bytes);
  const first = Math.max(bytes.readInt32LE(48), 0);
  const seen = new Set<number>();
  let steps = 0;
  for (const offset of links.keys()) {
    const start = (first + offset) % links.length;
    if (seen.has(start)) continue;
    for (let at = start; at >= 0; at = links[at] ?? -1) {
      if (++steps > 10 * links.length) throw unreadable('damaged');
      seen.add(at);
    }
  }
}

/** Opens the container that holds an XLS, and gives its streams by name. */
export function openCompound(bytes: Buffer): (name: string) => Uint8Array | undefined {
  checkChains(bytes);
  const file = reader.read(bytes, { type: 'buffer' });
  return (name) => reader.find(file, name)?.content;
}
