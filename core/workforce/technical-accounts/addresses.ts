import { isIP } from 'node:net';
import { sql } from 'kysely';
import { badInput } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';

const MAX_RANGES = 100;
/** Wider than this is no longer "restricted" (Art. 8 §3). A few of them would add up to everything. */
const WIDEST_PREFIX = { 4: 8, 6: 32 };
const RANGE = /^([^/%]+)(?:\/(\d{1,3}))?$/;

function checkRange(typed: string): void {
  const [, address = '', prefix] = RANGE.exec(typed) ?? [];
  const family = isIP(address);
  if ((family !== 4 && family !== 6) || Number(prefix) > (family === 4 ? 32 : 128)) {
    throw badInput('addresses', {
      pt: `“${typed}” não é um endereço IP nem uma faixa, como 10.1.2.3 ou 10.1.2.0/24.`,
      en: `“${typed}” is neither an IP address nor a range, such as 10.1.2.3 or 10.1.2.0/24.`,
    });
  }
  const widest = WIDEST_PREFIX[family];
  if (Number(prefix) < widest) {
    throw badInput('addresses', {
      pt: `A faixa ${typed} é ampla demais para ser restrita (art. 8º, § 3º). O limite é /${widest}.`,
      en: `The range ${typed} is too wide to be restricted (Art. 8 §3). The limit is /${widest}.`,
    });
  }
}

/** Addresses and CIDR ranges, each once and in its normal form. */
export async function allowedRanges({ db }: Services, typed: string[]): Promise<string[]> {
  const given = typed.map((each) => each.trim()).filter(Boolean);
  if (given.length === 0 || given.length > MAX_RANGES) {
    throw badInput('addresses', {
      pt: `Informe de 1 a ${MAX_RANGES} endereços ou faixas, ou marque “só pelo console”.`,
      en: `Give from 1 to ${MAX_RANGES} addresses or ranges, or choose “console only”.`,
    });
  }
  given.forEach(checkRange);
  const { rows } = await sql<{ range: string; holdsIpv4: boolean }>`
    select distinct abbrev(network(given)::inet) range, given >>= '::ffff:0:0/96' holds_ipv4
    from unnest(${given}::inet[]) given order by 1`.execute(db);
  // Written as IPv6, such a range is every IPv4 address.
  if (rows.some(({ holdsIpv4 }) => holdsIpv4)) checkRange('0.0.0.0/0');
  return rows.map(({ range }) => range);
}
