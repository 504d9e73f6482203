// The parts of ldapjs 3 that Guarita uses. The published types describe version 2.

declare module '@ldapjs/asn1' {
  export class BerWriter {
    readonly buffer: Buffer;
    startSequence(tag?: number): void;
    appendBuffer(bytes: Buffer): void;
    writeBuffer(bytes: Buffer, tag: number): void;
    writeString(text: string): void;
    endSequence(): void;
  }
  export class BerReader {
    constructor(buffer: Buffer);
    readonly buffer: Buffer;
    readonly offset: number;
    /** The length of the value whose header was read last. */
    readonly length: number;
    peek(): number | null;
    readBoolean(): boolean;
    readString(tag: number, asBuffer: true): Buffer;
    readInt(): number;
    readString(): string | null;
    /** The tag, or null if the header is not whole yet. */
    readSequence(tag?: number): number | null;
  }
}

declare module 'ldapjs' {
  import type { BerReader } from '@ldapjs/asn1';

  export interface Request {
    messageId: number;
    toBer(): BerReader;
  }
  export interface Response {
    status: number;
    diagnosticMessage: string;
    controls: object[];
  }
  export interface Attribute {
    readonly type: string;
    readonly buffers: Buffer[];
  }
  export interface Filter {
    toBer(): BerReader;
  }
  interface Paging {
    value: { size: number; cookie: Buffer };
  }
  type Class<Options, Instance> = new (options: Options) => Instance;

  const ldapjs: {
    DN: new () => object;
    Attribute: Class<{ type: string; values: readonly (string | Buffer)[] }, Attribute>;
    Change: Class<{ operation: string; modification: Attribute }, object>;
    Control: Class<{ type: string; criticality?: boolean }, object>;
    PasswordPolicyControl: Class<
      object,
      { value: { error?: number; graceAuthNsRemaining?: number } }
    >;
    PagedResultsControl: Class<Paging, Paging>;

    PresenceFilter: Class<{ attribute: string }, Filter>;
    EqualityFilter: Class<{ attribute: string; raw: Buffer }, Filter>;
    GreaterThanEqualsFilter: Class<{ attribute: string; value: string }, Filter>;

    BindRequest: Class<{ name: string; credentials: string; controls: object[] }, Request>;
    AddRequest: Class<{ entry: object; attributes: Attribute[] }, Request>;
    DeleteRequest: Class<{ entry: object }, Request>;
    CompareRequest: Class<{ entry: object; attribute: string; value: string }, Request>;
    ModifyDNRequest: Class<{ entry: object; newRdn: object; newSuperior: object }, Request>;
    ModifyRequest: Class<{ object: string; changes: object[] }, Request>;
    ExtendedRequest: Class<{ requestName: string; requestValue?: object }, Request>;
    SearchRequest: Class<
      {
        baseObject: object;
        scope: string;
        filter: Filter;
        attributes: string[];
        controls: object[];
      },
      Request
    >;

    LDAPMessage: { parse(message: BerReader): Response };
    SearchEntry: { parseToPojo(body: BerReader): { objectName: string; attributes: Attribute[] } };
  };
  export default ldapjs;
}
