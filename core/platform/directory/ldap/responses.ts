import { BerReader } from '@ldapjs/asn1';
import ldapjs from 'ldapjs';
import type { Result } from './result.ts';
import { Row } from './row.ts';

export type Response = { id: number } & (
  { row: Row } | { reference: string } | { end: Omit<Result, 'rows' | 'references'> }
);

const BOOLEAN = 0x01;
const OCTET_STRING = 0x04;
const CONTROLS = 0xa0;
const SEQUENCE = 0x30;
const SEARCH_ENTRY = 0x64;
const SEARCH_REFERENCE = 0x73;

/** Turns the chunks of one socket into responses. It throws on bytes that are not LDAP. */
export function responseReader(onResponse: (response: Response) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let missing = 0;

  return (chunk) => {
    chunks.push(chunk);
    // A large group spans hundreds of chunks: join them once, not at each arrival.
    missing -= chunk.length;
    if (missing > 0) return;

    let bytes = Buffer.concat(chunks);
    let size = messageSize(bytes);
    while (size <= bytes.length) {
      onResponse(decode(bytes.subarray(0, size)));
      bytes = bytes.subarray(size);
      size = messageSize(bytes);
    }
    chunks = [bytes];
    missing = size - bytes.length;
  };
}

/** The size of the first message or, while its header is not whole, one byte more than there is. */
function messageSize(bytes: Buffer): number {
  const reader = new BerReader(bytes);
  const hasHeader = bytes.length > 1 && reader.readSequence(SEQUENCE) !== null;
  return hasHeader ? reader.offset + reader.length : bytes.length + 1;
}

function decode(message: Buffer): Response {
  const reader = new BerReader(message);
  reader.readSequence();
  const id = reader.readInt();

  // A reference points at another server, to which Guarita sends no credentials.
  if (reader.peek() === SEARCH_REFERENCE) {
    reader.readSequence();
    return { id, reference: reader.readString() ?? '' };
  }
  if (reader.peek() === SEARCH_ENTRY) {
    // This step of the ldapjs parser still has the DN as the server spelt it.
    const { objectName, attributes } = ldapjs.SearchEntry.parseToPojo(reader);
    return { id, row: new Row(objectName, attributes, controlsAfter(reader, message)) };
  }

  const { status, diagnosticMessage, controls } = ldapjs.LDAPMessage.parse(new BerReader(message));
  const cookie = controls.find((each) => each instanceof ldapjs.PagedResultsControl)?.value.cookie;
  return {
    id,
    end: {
      code: status,
      diagnostic: diagnosticMessage,
      cookie: cookie?.length ? cookie : null,
      controls,
    },
  };
}

/** The values of the controls that follow a search entry, by type. Nearly no entry has any. */
function controlsAfter(reader: BerReader, message: Buffer): Map<string, Buffer> | undefined {
  if (reader.offset >= message.length || reader.peek() !== CONTROLS) return undefined;
  const controls = new Map<string, Buffer>();
  reader.readSequence();
  while (reader.offset < message.length) {
    reader.readSequence();
    const end = reader.offset + reader.length;
    const type = reader.readString() ?? '';
    if (reader.offset < end && reader.peek() === BOOLEAN) reader.readBoolean();
    if (reader.offset < end) controls.set(type, reader.readString(OCTET_STRING, true));
  }
  return controls;
}
