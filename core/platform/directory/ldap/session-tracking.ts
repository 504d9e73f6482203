import { createHmac } from 'node:crypto';
import { isIP } from 'node:net';
import { BerReader } from '@ldapjs/asn1';
import { dnKey } from '../dn.ts';
import { sequenceControl } from './controls.ts';

/** draft-wahl-ldap-session: a client says for whom it binds, and the server logs it unchecked. */
export const SESSION_TRACKING = '1.3.6.1.4.1.21008.108.63.1';
const FORMAT_USERNAME = `${SESSION_TRACKING}.3`;

/** Allows for clocks that differ. Beyond it, a mark copied from a log is worth nothing. */
const MARK_LASTS_MS = 300_000;

export interface Tracking {
  address: string | null;
  identifier: string;
}

/** Without an IPv6 zone, and IPv4 as such even where a dual-stack client wrote it as IPv6. */
function plainAddress(address: string): string | null {
  return isIP(address) ? address.replace(/%.*|^::ffff:(?=.*\.)/gi, '') : null;
}

/** Null for a value that is not what the draft describes. */
export function readTracking(value: Buffer): Tracking | null {
  try {
    const reader = new BerReader(value);
    reader.readSequence();
    const [address, , , identifier] = Array.from({ length: 4 }, () => reader.readString());
    return { address: plainAddress(address ?? ''), identifier: identifier ?? '' };
  } catch {
    return null;
  }
}

/**
 * Marks Guarita's own binds, so that it can recognise them in the server's log. The mark is signed,
 * or any client could copy it to hide its binds.
 */
export class OwnMark {
  constructor(private readonly secret: string) {}

  control(dn: string): object {
    // The directory stamps by the real time, whatever Guarita's clock says.
    const fields = ['', 'guarita', FORMAT_USERNAME, this.#sign(dn, Date.now())];
    return sequenceControl(SESSION_TRACKING, (writer) => {
      for (const field of fields) writer.writeString(field);
    });
  }

  isOn({ identifier }: Tracking, dn: string, at: Date): boolean {
    const sentAt = Number.parseInt(identifier);
    return Math.abs(at.getTime() - sentAt) < MARK_LASTS_MS && identifier === this.#sign(dn, sentAt);
  }

  #sign(dn: string, sentAt: number): string {
    const signature = createHmac('sha256', this.secret).update(`${sentAt} ${dnKey(dn)}`);
    return `${sentAt}.${signature.digest('hex').slice(0, 32)}`;
  }
}
