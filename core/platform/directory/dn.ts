/** One `type=value` of a relative name, with the value unescaped. */
export type DnPart = readonly [type: string, value: string];

const WORD = "[\\w.@()'À-ÿ-]+";
const SIMPLE_RDN = `[A-Za-z]+=${WORD}(?: ${WORD})*`;
/** Nearly every DN is of this form, whose key is just its lower case. */
const SIMPLE_DN = new RegExp(`^${SIMPLE_RDN}(?:,${SIMPLE_RDN})*$`);

const PART = /\s*([a-z][a-z\d-]*|\d+(?:\.\d+)+)\s*=((?:[^\\,+]|\\.)*)([,+]|$)/isy;
const ESCAPE = /((?:\\[\da-f]{2})+)|\\(.)/gis;
const ESCAPED_NON_ASCII = /\\\\|((?:\\[89a-f][\da-f])+)/gi;
const NEEDS_ESCAPE = /^[ #]| $|["+,;<=>\\]|(?=\p{ASCII})\p{Cc}/gu;
/** What a `uniqueMember` value may add to the DN (RFC 4517, 3.3.21). */
const OPTIONAL_UID = /(?<!\\)#'[01]*'B$/;

/**
 * The normal form of a DN: two spellings of one name have one key. A value that is no DN gets a
 * key that names no entry.
 */
export function dnKey(dn: string): string {
  if (SIMPLE_DN.test(dn)) return dn.toLowerCase();
  const rdns = parseDn(dn.replace(OPTIONAL_UID, ''));
  if (!rdns) return `?${valueKey(dn)}`;
  return rdns.map((rdn) => rdn.map(partKey).sort().join('+')).join(',');
}

/** The key of a member named by login (`memberUid`). No `dnKey` starts with `@`. */
export function loginKey(login: string): string {
  return `@${valueKey(login)}`;
}

/** The DN of a child of `parentDn`. Whatever `value` holds, it stays one value. */
export function buildDn(type: string, value: string, parentDn: string): string {
  return `${type}=${escapeValue(value)},${parentDn}`;
}

/** The entry's own relative name, as `dn` spells it. */
export function rdnOf(dn: string): string {
  return /^(?:[^\\,]|\\.)*/s.exec(dn)?.[0] ?? dn;
}

/** Whether `dn` is below `baseDn`, at any depth. */
export function isUnder(dn: string, baseDn: string): boolean {
  return dnKey(dn).endsWith(`,${dnKey(baseDn)}`);
}

/** Spells out hex-escaped accents, which Active Directory does not resolve. */
export function plainDn(dn: string): string {
  if (!dn.includes('\\')) return dn;
  return dn.replace(ESCAPED_NON_ASCII, (match, hex?: string) => (hex ? decodeHex(hex) : match));
}

/** The relative names of `dn`, the entry's own first, or null if it is no DN (RFC 4514). */
export function parseDn(dn: string): DnPart[][] | null {
  const rdns: DnPart[][] = [];
  let rdn: DnPart[] = [];
  PART.lastIndex = 0;
  for (let match = PART.exec(dn); match; match = PART.exec(dn)) {
    const [, type = '', value = '', separator] = match;
    rdn.push([type, unescapeValue(value)]);
    if (separator === '+') continue;
    rdns.push(rdn);
    if (separator === '') return rdns;
    rdn = [];
  }
  return null;
}

/** A value as a directory compares it: without regard to case or to extra spaces. */
export function valueKey(value: string): string {
  return escapeValue(
    value.toLowerCase().normalize('NFC').replace(/ +/g, ' ').replace(/^ | $/g, ''),
  );
}

function partKey([type, value]: DnPart): string {
  return `${type.toLowerCase()}=${valueKey(value)}`;
}

export function escapeValue(value: string): string {
  return value.replace(NEEDS_ESCAPE, (sign) => `\\${Buffer.from(sign).toString('hex')}`);
}

function unescapeValue(value: string): string {
  return value.replace(ESCAPE, (_, hex: string | undefined, sign: string) =>
    hex ? decodeHex(hex) : sign,
  );
}

function decodeHex(escapes: string): string {
  return Buffer.from(escapes.replaceAll('\\', ''), 'hex').toString();
}

/** The login that a `loginKey` was made from, in lower case. Null for the key of a DN. */
export function loginOfKey(key: string): string | null {
  return key.startsWith('@') ? unescapeValue(key.slice(1)) : null;
}
