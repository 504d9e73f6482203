import type { Attribute } from 'ldapjs';
import { parseDn, plainDn, valueKey } from '../dn.ts';

/** One entry of a search's answer. Attribute names match in any case. */
export class Row {
  readonly dn: string;
  readonly #attributes = new Map<string, Attribute>();

  constructor(
    dn: string,
    attributes: Attribute[],
    private readonly controls?: Map<string, Buffer>,
  ) {
    this.dn = plainDn(dn);
    for (const attribute of attributes) {
      this.#attributes.set(attribute.type.toLowerCase(), attribute);
    }
  }

  /** A directory accepts NUL in text and PostgreSQL does not: one such entry would stop a sync. */
  texts(attribute: string): string[] {
    return this.bytes(attribute).map((value) => value.toString().replaceAll('\0', '\uFFFD'));
  }

  /** The value of a control that the server sent with this entry. */
  control(type: string): Buffer | undefined {
    return this.controls?.get(type);
  }

  /** For values that are not text, such as `objectGUID`. */
  bytes(attribute: string): Buffer[] {
    return this.#attributes.get(attribute.toLowerCase())?.buffers ?? [];
  }

  /** Active Directory sends a long attribute in parts, named such as `member;range=0-1499`. */
  range(attribute: string): { values: string[]; next: number | null } {
    const prefix = `${attribute.toLowerCase()};range=`;
    const name = [...this.#attributes.keys()].find((each) => each.startsWith(prefix));
    const last = name?.split('-').at(-1) ?? '*';
    return { values: this.texts(name ?? attribute), next: last === '*' ? null : Number(last) + 1 };
  }

  /** Values come in no set order, so of several this is the one in the RDN, or else the least. */
  text(attribute: string): string | null {
    const values = this.texts(attribute);
    if (values.length < 2) return values[0] ?? null;
    const naming = (parseDn(this.dn)?.[0] ?? [])
      .filter(([type]) => type.toLowerCase() === attribute.toLowerCase())
      .map(([, value]) => valueKey(value));
    return values.sort().find((value) => naming.includes(valueKey(value))) ?? values[0] ?? null;
  }
}
