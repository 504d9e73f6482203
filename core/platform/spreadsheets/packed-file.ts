import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';

const [pack, unpack] = [promisify(deflateRaw), promisify(inflateRaw)];

/** A file that is written and read in parts, and stays compressed in between. Nothing goes to disk. */
export class PackedFile {
  readonly #parts: Buffer[] = [];

  /** The memory that it takes, in bytes. */
  get packedSize(): number {
    return this.#parts.reduce((sum, { length }) => sum + length, 0);
  }

  async append(text: string): Promise<void> {
    this.#parts.push(await pack(text));
  }

  async *bytes(): AsyncGenerator<Buffer> {
    for (const part of this.#parts) yield await unpack(part);
  }

  /** The parts join into one value: only the last is padded. */
  async *base64(): AsyncGenerator<string> {
    let rest = Buffer.alloc(0);
    for await (const part of this.bytes()) {
      const bytes = Buffer.concat([rest, part]);
      const whole = bytes.length - (bytes.length % 3);
      rest = bytes.subarray(whole);
      yield bytes.toString('base64', 0, whole);
    }
    yield rest.toString('base64');
  }
}
