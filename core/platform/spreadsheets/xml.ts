import { SaxesParser } from 'saxes';
import { unreadable } from './formats.ts';

const MAX_DEPTH = 64;

export type Attributes = Record<string, string | undefined>;

/** Tags come without their prefix, and attributes with theirs. */
export interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export function xmlParser(visitor: XmlVisitor): { write(text: string): void; close(): void } {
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
  parser.on('error', () => {
    throw unreadable('damaged');
  });
  return parser;
}
