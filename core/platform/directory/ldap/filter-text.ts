import { BerReader, BerWriter } from '@ldapjs/asn1';
import type { Filter } from './filter.ts';

const JOINS: Record<string, number> = { '&': 0xa0, '|': 0xa1, '!': 0xa2 };
const COMPARISONS: Record<string, number> = { '=': 0xa3, '>=': 0xa5, '<=': 0xa6, '~=': 0xa8 };
const [SUBSTRINGS, PRESENT, EXTENSIBLE, TEXT] = [0xa4, 0x87, 0xa9, 0x04];
const [INITIAL, ANY, FINAL] = [0x80, 0x81, 0x82];
const [RULE, TYPE, VALUE, DN_TOO] = [0x81, 0x82, 0x83, 0x84];

const ITEM = /([a-z][\w;-]*)(?:(:dn)?(?::([\w.-]+))?(:=)|([<>~]?=))((?:[^()\\]|\\[\da-f]{2})+)/iy;

function bytesOf(value: string): Buffer {
  const parts = value.split(/\\([\da-f]{2})/i);
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')));
}

/** Reads an administrator's filter (RFC 4515), or null. The parser of ldapjs corrupts accents. */
export function parseFilter(text: string): Filter | null {
  const writer = new BerWriter();
  const put = (tag: number, value: string): void => writer.writeBuffer(bytesOf(value), tag);
  const within = (tag: number, fill: () => void): void => {
    writer.startSequence(tag);
    fill();
    writer.endSequence();
  };
  let at = 0;
  const takes = (sign: string): boolean => text[at] === sign && ++at > 0;

  function filter(): void {
    if (!takes('(')) throw new SyntaxError();
    const sign = text[at] ?? '';
    const join = JOINS[sign];
    if (join && takes(sign)) {
      within(join, () => {
        do filter();
        while (sign !== '!' && text[at] === '(');
      });
    } else item();
    if (!takes(')')) throw new SyntaxError();
  }

  function item(): void {
    ITEM.lastIndex = at;
    const [whole, attribute = '', dnToo, rule, extensible, comparison = '', value = ''] =
      ITEM.exec(text) ?? [];
    const pieces = value.split('*');
    if (!whole || (pieces.length > 1 && comparison !== '=')) throw new SyntaxError();
    at += whole.length;
    if (/^\*+$/.test(value)) return put(PRESENT, attribute);
    within(
      extensible ? EXTENSIBLE : pieces.length > 1 ? SUBSTRINGS : (COMPARISONS[comparison] ?? 0),
      () => {
        if (rule) put(RULE, rule);
        put(extensible ? TYPE : TEXT, attribute);
        if (pieces.length === 1) put(extensible ? VALUE : TEXT, value);
        else
          within(0x30, () =>
            pieces.forEach((piece, index) => {
              if (piece)
                put(index === 0 ? INITIAL : index === pieces.length - 1 ? FINAL : ANY, piece);
            }),
          );
        if (dnToo) put(DN_TOO, '\\ff');
      },
    );
  }

  try {
    filter();
  } catch {
    return null;
  }
  return at === text.length ? { toBer: () => new BerReader(writer.buffer) } : null;
}
