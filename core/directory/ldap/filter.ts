import ldapjs, { type Filter } from 'ldapjs';

// Filters are objects, never strings: a value cannot change their shape, and the string parser of
// ldapjs corrupts accents.
export type { Filter };

export function allOf(...filters: Filter[]): Filter {
  return new ldapjs.AndFilter({ filters });
}

export function anyOf(...filters: Filter[]): Filter {
  return new ldapjs.OrFilter({ filters });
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
