import { BerReader, BerWriter } from '@ldapjs/asn1';
import ldapjs, { type Filter } from 'ldapjs';

// Filters are objects, never strings: a value cannot change their shape, and the string parser of
// ldapjs corrupts accents.
export type { Filter };

/**
 * Encodes an AND or an OR by hand, because the ldapjs classes accept only their own filters, and
 * not those parsed from settings.
 */
function joining(tag: number, filters: Filter[]): Filter {
  const writer = new BerWriter();
  writer.startSequence(tag);
  for (const filter of filters) writer.appendBuffer(filter.toBer().buffer);
  writer.endSequence();
  const encoded = { toBer: () => new BerReader(writer.buffer) };
  // A search request insists on an instance, and uses nothing of it but `toBer`.
  return Object.assign(present('objectClass'), encoded);
}

export function allOf(...filters: Filter[]): Filter {
  return joining(0xa0, filters);
}

export function anyOf(...filters: Filter[]): Filter {
  return joining(0xa1, filters);
}

export function not(filter: Filter): Filter {
  return joining(0xa2, [filter]);
}

export function present(attribute: string): Filter {
  return new ldapjs.PresenceFilter({ attribute });
}

/** `value` must not be empty. */
export function equals(attribute: string, value: string | Buffer): Filter {
  return new ldapjs.EqualityFilter({ attribute, raw: Buffer.from(value) });
}

export function atLeast(attribute: string, value: string): Filter {
  return new ldapjs.GreaterThanEqualsFilter({ attribute, value });
}
