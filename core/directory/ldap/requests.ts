import ldapjs, { type Filter, type Request } from 'ldapjs';
import { plainDn } from '../dn.ts';

export type { Request };

export interface Search {
  base: string;
  scope: 'base' | 'sub';
  filter: Filter;
  attributes: string[];
}

export interface Change {
  operation: 'add' | 'delete' | 'replace';
  attribute: string;
  values: readonly (string | Buffer)[];
}

const PASSWORD_MODIFY = '1.3.6.1.4.1.4203.1.11.1';

/** ldapjs would parse a string and send it back with its accents hex-escaped. */
class VerbatimDn extends ldapjs.DN {
  constructor(private readonly text: string) {
    super();
  }

  override toString(): string {
    return this.text;
  }
}

export function bindRequest(dn: string, password: string): Request {
  return new ldapjs.BindRequest({ name: plainDn(dn), credentials: password });
}

export function searchRequest(search: Search, page?: { size: number; cookie: Buffer }): Request {
  const { base, ...query } = search;
  return new ldapjs.SearchRequest({
    ...query,
    baseObject: new VerbatimDn(plainDn(base)),
    controls: page ? [new ldapjs.PagedResultsControl({ value: page })] : [],
  });
}

export function modifyRequest(dn: string, changes: Change[]): Request {
  return new ldapjs.ModifyRequest({
    object: plainDn(dn),
    changes: changes.map(
      ({ operation, attribute, values }) =>
        new ldapjs.Change({
          operation,
          modification: new ldapjs.Attribute({ type: attribute, values }),
        }),
    ),
  });
}

/** RFC 3062. The server hashes the password, which a plain modify would store as it came. */
export function passwordModifyRequest(dn: string, newPassword: string): Request {
  return new ldapjs.ExtendedRequest({
    requestName: PASSWORD_MODIFY,
    requestValue: { userIdentity: plainDn(dn), newPassword },
  });
}
