import type { AccountEntry, Gate, Restriction } from '../directory.ts';
import { formatTime, parseTime } from '../ldap/generalized-time.ts';
import type { Change } from '../ldap/requests.ts';
import type { Row } from '../ldap/row.ts';

/** The `pwdEndTime` of a block. Unlike the permanent lock, it outlasts a reset and an unlock. */
export const BARRED = '19700101000001Z';
const BARRED_MS = 1000;
export const PERMANENT_LOCK = '000001010000Z';

const ATTRIBUTE_OF = { endTime: 'pwdEndTime', permanentLock: 'pwdAccountLockedTime' };
export const GATE_ATTRIBUTES = [...Object.values(ATTRIBUTE_OF), 'pwdStartTime'];

export function isPermanentLock(lockedTime: string | null): boolean {
  return lockedTime?.startsWith('0000') ?? false;
}

export function readGate(row: Row): Pick<AccountEntry, 'gate' | 'disabled' | 'expiresAt'> {
  const endTime = row.text('pwdEndTime');
  const locked = isPermanentLock(row.text('pwdAccountLockedTime'));
  const end = parseTime(endTime);
  // Other tools write the year 0 to mean the same as the marker.
  const barred = end !== null && end.getTime() <= BARRED_MS;
  // The directory judges this by the real time, whatever Guarita's clock says.
  const notStarted = (parseTime(row.text('pwdStartTime'))?.getTime() ?? 0) > Date.now();
  return {
    gate: { endTime, permanentLock: locked ? PERMANENT_LOCK : null },
    disabled: barred || locked || notStarted,
    expiresAt: barred ? null : end,
  };
}

export function restrictGate(found: Gate, { barred, endsAt }: Restriction): Gate {
  return {
    endTime: barred ? BARRED : earlier(found.endTime ?? null, endsAt),
    permanentLock: found.permanentLock ?? null,
  };
}

/** Only what differs: the permanent lock shares its attribute with a lockout, which must stay. */
export function gateChanges(current: Gate, wanted: Gate): Change[] {
  return Object.entries(ATTRIBUTE_OF).flatMap(([key, attribute]): Change[] => {
    const value = wanted[key] ?? null;
    if (value === (current[key] ?? null)) return [];
    return [{ operation: 'replace', attribute, values: value === null ? [] : [value] }];
  });
}

function earlier(endTime: string | null, endsAt: Date | null): string | null {
  const end = parseTime(endTime);
  return endsAt && (!end || endsAt < end) ? formatTime(endsAt) : endTime;
}
