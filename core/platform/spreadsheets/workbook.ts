import { posix } from 'node:path';
import type { Archive } from './archive.ts';
import { stringVisitor, type CellTables } from './cell-values.ts';
import { unreadable } from './formats.ts';
import { gridSheet } from './grid.ts';
import type { Sheet } from './sheet.ts';
import { readWorksheet } from './worksheet.ts';
import { readColours, readStyles } from './xlsx-styles.ts';
import { isTrue, type Attributes } from './xml.ts';

const MAX_TAGS = 5000;

interface Link {
  id: string | undefined;
  type: string;
  path: string;
}

async function readTags(archive: Archive, path: string, wanted: string[]) {
  const found: { tag: string; attributes: Attributes }[] = [];
  await archive.visit(path, {
    open(tag, attributes) {
      if (wanted.includes(tag)) found.push({ tag, attributes });
      if (found.length > MAX_TAGS) throw unreadable('damaged');
    },
  });
  return found;
}

/** The parts that a part points to. The archive's own links are those of ''. */
async function readLinks(archive: Archive, part: string): Promise<Link[]> {
  const { dir, base } = posix.parse(part);
  const path = posix.join(dir, '_rels', `${base}.rels`);
  if (!archive.has(path)) return [];
  const links = await readTags(archive, path, ['Relationship']);
  return links.map(({ attributes: { Id, Type = '', Target = '' } }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve('/', dir, Target).slice(1),
  }));
}

const pathOf = (links: Link[], type: string) => links.find((link) => link.type === type)?.path;

export async function openWorkbook(archive: Archive): Promise<Sheet[]> {
  const main = pathOf(await readLinks(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!main.endsWith('.xml') || !archive.has(main)) throw unreadable('archive');

  const tags = await readTags(archive, main, ['workbookPr', 'sheet']);
  const links = await readLinks(archive, main);
  const [strings, styles, theme] = ['sharedStrings', 'styles', 'theme']
    .map((type) => pathOf(links, type))
    .map((path) => (path && archive.has(path) ? path : undefined));
  const colours = await readColours(archive, [theme, styles]);
  const tables: CellTables = {
    strings: [],
    styles: styles ? await readStyles(archive, styles, colours) : [],
    colours,
    is1904: tags.some(({ attributes }) => isTrue(attributes.date1904)),
  };
  if (strings)
    await archive.visit(
      strings,
      stringVisitor(colours, (string) => tables.strings.push(string)),
    );

  const sheets = tags.flatMap(({ tag, attributes }): Sheet[] => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const link = links.find((candidate) => candidate.id === id);
    if (tag !== 'sheet' || link?.type !== 'worksheet') return [];
    const hidden = (attributes.state ?? 'visible') !== 'visible';
    return [
      gridSheet(attributes.name ?? '', hidden, () => readWorksheet(archive, link.path, tables)),
    ];
  });
  if (sheets.length === 0) throw unreadable('archive');
  return sheets;
}
