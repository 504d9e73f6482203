import ldapjs, { type Filter, type Request } from 'ldapjs';
import { plainDn } from '../dn.ts';
import { sequenceControl } from './controls.ts';

export type { Request };

export interface Search {
  base: string;
  scope: 'base' | 'sub';
  filter: Filter;
  attributes: string[];
  /** Asks for only the values that match one of these, so a large group answers in a few bytes. */
  onlyValues?: Filter[];
}

export interface Change {
  operation: 'add' | 'delete' | 'replace';
  attribute: string;
  values: readonly (string | Buffer)[];
}

const MATCHED_VALUES = '1.2.826.0.1.3344810.2.3';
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

export function bindRequest(dn: string, password: string, controls: object[] = []): Request {
  return new ldapjs.BindRequest({ name: plainDn(dn), credentials: password, controls });
}

export function searchRequest(search: Search, page?: { size: number; cookie: Buffer }): Request {
  const { base, onlyValues, ...query } = search;
  return new ldapjs.SearchRequest({
    ...query,
    baseObject: new VerbatimDn(plainDn(base)),
    controls: [
      ...(page ? [new ldapjs.PagedResultsControl({ value: page })] : []),
      ...(onlyValues ? [matchedValues(onlyValues)] : []),
    ],
  });
}

/** RFC 3876. It is not critical: a server that ignores it sends every value. */
function matchedValues(filters: Filter[]): object {
  return sequenceControl(MATCHED_VALUES, (writer) => {
    for (const filter of filters) writer.appendBuffer(filter.toBer().buffer);
  });
}

export function addRequest(
  dn: string,
  attributes: Record<string, (string | Buffer)[]>,
  controls: object[] = [],
): Request {
  return new ldapjs.AddRequest({
    controls,
    entry: new VerbatimDn(plainDn(dn)),
    attributes: Object.entries(attributes).map(
      ([type, values]) => new ldapjs.Attribute({ type, values }),
    ),
  });
}

export function moveRequest(dn: string, rdn: string, parentDn: string): Request {
  return new ldapjs.ModifyDNRequest({
    entry: new VerbatimDn(plainDn(dn)),
    newRdn: new VerbatimDn(plainDn(rdn)),
    newSuperior: new VerbatimDn(plainDn(parentDn)),
  });
}

export function deleteRequest(dn: string): Request {
  return new ldapjs.DeleteRequest({ entry: new VerbatimDn(plainDn(dn)) });
}

export function modifyRequest(dn: string, changes: Change[], controls: object[] = []): Request {
  return new ldapjs.ModifyRequest({
    controls,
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
