import fc from 'fast-check';
import { BerWriter } from 'ldapts';
import { expect, test } from 'vitest';
import { responseReader, type Response } from './responses.ts';

function searchEntry(dn: string, value: Buffer) {
  const writer = new BerWriter();
  writer.startSequence();
  writer.writeInt(7);
  writer.startSequence(0x64);
  writer.writeString(dn);
  writer.startSequence();
  writer.startSequence();
  writer.writeString('objectGUID');
  writer.startSequence(0x31);
  writer.writeBuffer(value, 0x04);
  for (let open = 5; open > 0; open--) writer.endSequence();
  return writer.buffer;
}

test('entries and their bytes arrive whole, however the network cuts them', () => {
  const value = fc.uint8Array({ minLength: 1, maxLength: 400, size: 'max' }).map(Buffer.from);
  const values = fc.array(value, { minLength: 1 });
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 600 }), (sent, step) => {
      const dn = 'cn=Conceição\\5C,dc=x';
      const bytes = Buffer.concat(sent.map((each) => searchEntry(dn, each)));
      const responses: Response[] = [];
      const read = responseReader((response) => responses.push(response));
      for (let at = 0; at < bytes.length; at += step) read(bytes.subarray(at, at + step));

      const rows = responses.flatMap((response) => ('row' in response ? [response.row] : []));
      expect(rows.map((row) => [row.dn, ...row.bytes('objectguid')])).toEqual(
        sent.map((each) => [dn, each]),
      );
    }),
    { seed: 11, numRuns: 60 },
  );
});
