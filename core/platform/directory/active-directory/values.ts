import { equals, type Filter } from '../ldap/filter.ts';
import type { Row } from '../ldap/row.ts';

const TICKS_PER_MS = 10_000n;
const MS_FROM_1601_TO_1970 = 11_644_473_600_000n;
const NEVER = ['0', '9223372036854775807'];

/** An instant counts 100 ns from 1601. Both 0 and the largest value mean "never". */
export function fromFileTime(ticks: string | null): Date | null {
  if (!ticks || !/^\d+$/.test(ticks) || NEVER.includes(ticks)) return null;
  return new Date(Number(BigInt(ticks) / TICKS_PER_MS - MS_FROM_1601_TO_1970));
}

export function toFileTime(instant: Date): string {
  return String((BigInt(instant.getTime()) + MS_FROM_1601_TO_1970) * TICKS_PER_MS);
}

/** An interval is a negative count of 100 ns. Gives 0 for the least value, which means "for ever". */
export function intervalMs(ticks: string | null): number {
  return !ticks || ticks === '-9223372036854775808' ? 0 : Math.abs(Number(ticks)) / 10_000;
}

/** The first three fields of a GUID are little-endian, so this turns either order into the other. */
function swapFields(guid: Buffer): Buffer {
  const swapped = Buffer.from(guid);
  swapped.subarray(0, 4).swap32();
  swapped.subarray(4, 8).swap16();
  return swapped;
}

/** `objectGUID` as Windows shows it. It is bytes, which text would corrupt. */
export function guidOf(row: Row): string | null {
  const [bytes] = row.bytes('objectGUID');
  if (bytes?.length !== 16) return null;
  return swapFields(bytes)
    .toString('hex')
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function hasGuid(id: string): Filter {
  const bytes = Buffer.alloc(16);
  bytes.write(id.replaceAll('-', ''), 'hex');
  return equals('objectGUID', swapFields(bytes));
}

/** The last part of `objectSid`, by which `primaryGroupID` names a group. */
export function ridOf(row: Row): string {
  const [sid] = row.bytes('objectSid');
  return String(sid?.readUInt32LE(sid.length - 4));
}

/** The domain of a DN: its trailing `DC` parts. */
export function domainOf(dn: string): string {
  return /(?:^|,)\s*((?:dc=[^,]+,?\s*)+)$/i.exec(dn)?.[1] ?? dn;
}
