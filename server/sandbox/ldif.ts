import { createHash, randomBytes } from 'node:crypto';

export type LdifAttributes = Record<string, string | readonly string[] | null | undefined>;

/** Printable ASCII that LDIF would not trim or read as a marker (RFC 2849). */
const PLAIN_VALUE = /^(?![ :<])[ -~]*(?<! )$/;

function line(name: string, value: string): string {
  return PLAIN_VALUE.test(value)
    ? `${name}: ${value}\n`
    : `${name}:: ${Buffer.from(value).toString('base64')}\n`;
}

/** One LDIF record with its closing blank line. An attribute with no value is left out. */
export function toLdif(dn: string, attributes: LdifAttributes): string {
  let record = line('dn', dn);
  for (const [name, values] of Object.entries(attributes)) {
    for (const value of typeof values === 'string' ? [values] : (values ?? [])) {
      record += line(name, value);
    }
  }
  return `${record}\n`;
}

/** A `userPassword` value for a record: slapadd stores what it is given, without hashing. */
export function hashPassword(password: string): string {
  const salt = randomBytes(8);
  const digest = createHash('sha512').update(password).update(salt).digest();
  return `{SSHA512}${Buffer.concat([digest, salt]).toString('base64')}`;
}

/** An instant as LDAP writes it, such as `20300630120000Z`. */
export function generalizedTime(instant: Date): string {
  return `${instant.toISOString().slice(0, 19).replace(/\D/g, '')}Z`;
}
