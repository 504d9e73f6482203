import ldapjs, { type Filter, type Request as LdapRequest } from 'ldapjs';
import { plainDn } from '../dn.ts';
import { sequenceControl } from './controls.ts';

/** `writesTo` names the entry that a request changes. */
export type Request = LdapRequest & { writesTo?: string | undefined };

export interface Search {
  base: string;
  scope: 'base' | 'sub';
  filter: Filter;
  attributes: string[];
  /** Asks for only the values that match one of these, so a large group answers in a few bytes. */
  onlyValues?: Filter[];
  controls?: object[];
  onReference?: ((url: string) => void) | undefined;
}

export interface Change {
  operation: 'add' | 'delete' | 'replace';
  attribute: string;
  values: readonly (string | Buffer)[];
}

const MATCHED_VALUES = '1.2.826.0.1.3344810.2.3';
const START_TLS = '1.3.6.1.4.1.1466.20037';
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

const writing = (dn: string, request: Request): Request => Object.assign(request, { writesTo: dn });

export function startTlsRequest(): Request {
  return new ldapjs.ExtendedRequest({ requestName: START_TLS });
}

export function bindRequest(dn: string, password: string, controls: object[] = []): Request {
  return new ldapjs.BindRequest({ name: plainDn(dn), credentials: password, controls });
}

export function searchRequest(search: Search, page?: { size: number; cookie: Buffer }): Request {
  const { base, onlyValues, onReference, controls = [], ...query } = search;
  return new ldapjs.SearchRequest({
    ...query,
    baseObject: new VerbatimDn(plainDn(base)),
    controls: [
      ...controls,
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

export function compareRequest(dn: string, attribute: string, value: string): Request {
  return new ldapjs.CompareRequest({ entry: new VerbatimDn(plainDn(dn)), attribute, value });
}

export function addRequest(dn: string, attributes: Record<string, (string | Buffer)[]>): Request {
  const request = new ldapjs.AddRequest({
    entry: new VerbatimDn(plainDn(dn)),
    attributes: Object.entries(attributes).map(
      ([type, values]) => new ldapjs.Attribute({ type, values }),
    ),
  });
  return writing(dn, request);
}

export function moveRequest(dn: string, rdn: string, parentDn: string): Request {
  const request = new ldapjs.ModifyDNRequest({
    entry: new VerbatimDn(plainDn(dn)),
    newRdn: new VerbatimDn(plainDn(rdn)),
    newSuperior: new VerbatimDn(plainDn(parentDn)),
  });
  return writing(dn, request);
}

export function deleteRequest(dn: string): Request {
  const request = new ldapjs.DeleteRequest({ entry: new VerbatimDn(plainDn(dn)) });
  return writing(dn, request);
}

export function modifyRequest(dn: string, changes: Change[]): Request {
  const request = new ldapjs.ModifyRequest({
    object: plainDn(dn),
    changes: changes.map(
      ({ operation, attribute, values }) =>
        new ldapjs.Change({
          operation,
          modification: new ldapjs.Attribute({ type: attribute, values }),
        }),
    ),
  });
  return writing(dn, request);
}

/** RFC 3062. The server hashes the password, which a plain modify would store as it came. */
export function passwordModifyRequest(dn: string, newPassword: string): Request {
  const request = new ldapjs.ExtendedRequest({
    requestName: PASSWORD_MODIFY,
    requestValue: { userIdentity: plainDn(dn), newPassword },
  });
  return writing(dn, request);
}
