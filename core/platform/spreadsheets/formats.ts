import { badInput, Refusal } from '../common/refusal.ts';
import { sentences, type Text } from '../common/text.ts';

const SAVE_AS: Text = {
  pt: 'Abra a planilha e use “Salvar como”, com o tipo XLSX ou CSV.',
  en: 'Open the spreadsheet and use “Save as”, with the type XLSX or CSV.',
};

const UNREADABLE = {
  password: {
    pt: 'Este arquivo tem senha ou proteção, que precisa ser retirada.',
    en: 'This file has a password or protection, which must be removed.',
  },
  pdf: {
    pt: 'Este arquivo é um PDF: peça a planilha que o gerou.',
    en: 'This file is a PDF: ask for the spreadsheet that it came from.',
  },
  markup: {
    pt: 'Este arquivo é uma página da web sem tabela, um XML ou um texto formatado, seja qual for o seu nome.',
    en: 'This file is a web page with no table, XML or formatted text, whatever its name says.',
  },
  archive: {
    pt: 'Este arquivo é uma pasta compactada ou um documento que não é uma planilha XLSX, XLS ou ODS.',
    en: 'This file is a compressed folder, or a document other than an XLSX, XLS or ODS spreadsheet.',
  },
  binary: {
    pt: 'Este arquivo não é uma planilha nem um texto.',
    en: 'This file is neither a spreadsheet nor text.',
  },
  damaged: {
    pt: 'Este arquivo está danificado ou incompleto.',
    en: 'This file is damaged or incomplete.',
  },
} satisfies Record<string, Text>;

export function unreadable(format: keyof typeof UNREADABLE): Refusal {
  return badInput('file', sentences(UNREADABLE[format], SAVE_AS));
}

export function refuseAsDamaged(error: unknown): never {
  throw error instanceof Refusal ? error : unreadable('damaged');
}

export const tooLarge = (): Refusal =>
  badInput('file', {
    pt: 'Descompactada, a planilha passa de 100 MB. Salve só a aba da relação, como CSV.',
    en: 'Unpacked, the workbook is over 100 MB. Save only the roster’s sheet, as CSV.',
  });

export const tooHeavy = (): Refusal =>
  badInput('file', {
    pt: 'Ler este arquivo exige memória ou tempo demais. Salve só a aba da relação, como CSV.',
    en: 'This file takes too much memory or time to read. Save only the roster’s sheet, as CSV.',
  });

/** Goes by the content, since files get renamed. */
export function formatOf(bytes: Buffer): 'zip' | 'compound' | 'records' | 'text' {
  const start = bytes.toString('latin1', 0, 8);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (start.startsWith('\xD0\xCF\x11\xE0')) return 'compound';
  // Excel 2 to 4, and report generators that imitate them, write an XLS with no container.
  if (
    /^09(?:00|02|04|08)(?:04|06|08|10)00..(?:0[0-6])(?:10|05)00/.test(bytes.toString('hex', 0, 8))
  )
    return 'records';
  if (start.startsWith('%PDF-')) throw unreadable('pdf');
  if (start.startsWith('\x1F\x8B') || start.startsWith('Rar!')) throw unreadable('archive');
  return 'text';
}

export function kindOfText(text: string): 'excel-xml' | 'html' | 'delimited' {
  const start = text.slice(0, 4096);
  if (/^\s*(?:\{\\rtf|MIME-Version)/i.test(start)) throw unreadable('markup');
  if (
    /^\s*<(?:[?!]|(?:html|table|meta|head|body|div|style|link|title|script|form|center|font|span|h[1-6]|br?|p|(?:ss:)?workbook)[\s/>])/i.test(
      start,
    )
  ) {
    return /<(?:ss:)?Workbook\s[^>]*office:spreadsheet/.test(start) ? 'excel-xml' : 'html';
  }
  const controls = start.match(/[^\P{Cc}\t-\r]/gu)?.length ?? 0;
  if (controls > 2 + start.length / 50) throw unreadable('binary');
  return 'delimited';
}
