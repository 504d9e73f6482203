import { badInput, type Refusal } from '../common/refusal.ts';
import { sentences, type Text } from '../common/text.ts';

const SAVE_AS: Text = {
  pt: 'Abra a planilha e use “Salvar como”, com o tipo XLSX ou CSV.',
  en: 'Open the spreadsheet and use “Save as”, with the type XLSX or CSV.',
};

const UNREADABLE = {
  xls: {
    pt: 'Este arquivo é do Excel antigo (.xls) ou tem senha, que precisa ser retirada.',
    en: 'This file is from old Excel (.xls), or has a password, which must be removed.',
  },
  ods: {
    pt: 'Este arquivo está no formato do LibreOffice (.ods).',
    en: 'This file is in LibreOffice’s format (.ods).',
  },
  pdf: {
    pt: 'Este arquivo é um PDF: peça a planilha que o gerou.',
    en: 'This file is a PDF: ask for the spreadsheet that it came from.',
  },
  markup: {
    pt: 'Este arquivo é uma página da web, um XML ou um texto formatado, seja qual for o seu nome.',
    en: 'This file is a web page, XML or formatted text, whatever its name says.',
  },
  archive: {
    pt: 'Este arquivo é uma pasta compactada ou um documento que não é XLSX.',
    en: 'This file is a compressed folder, or a document other than XLSX.',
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

/** Goes by the content, since files get renamed. */
export function formatOf(bytes: Buffer): 'zip' | 'text' {
  const start = bytes.toString('latin1', 0, 8);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (start.startsWith('\xD0\xCF\x11\xE0')) throw unreadable('xls');
  if (start.startsWith('%PDF-')) throw unreadable('pdf');
  if (start.startsWith('\x1F\x8B') || start.startsWith('Rar!')) throw unreadable('archive');
  return 'text';
}

export function checkIsText(text: string): void {
  const start = text.slice(0, 4096);
  if (/^\s*(?:<(?:[?!]|html|table|meta|head|body|div|style)|\{\\rtf|MIME-Version)/i.test(start)) {
    throw unreadable('markup');
  }
  const controls = start.match(/[^\P{Cc}\t-\r]/gu)?.length ?? 0;
  if (controls > 2 + start.length / 50) throw unreadable('binary');
}
