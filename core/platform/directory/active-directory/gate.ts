import type { AccountEntry, Gate, Restriction } from '../directory.ts';
import { plausible } from '../fields.ts';
import { modifyRequest, type Change } from '../ldap/requests.ts';
import { expectSuccess } from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import { fromFileTime, toFileTime } from './values.ts';

export const GATE_ATTRIBUTES = ['userAccountControl', 'accountExpires'];
export const ACCOUNT_DISABLED = 0x2;

export function readGate(row: Row): Pick<AccountEntry, 'gate' | 'disabled' | 'expiresAt'> {
  const disabled = (Number(row.text('userAccountControl')) & ACCOUNT_DISABLED) !== 0;
  const ticks = row.text('accountExpires');
  const end = fromFileTime(ticks);
  const isLongPast = end !== null && end.getTime() < 0;
  return {
    gate: { disabled: disabled ? 'TRUE' : null, expires: end && ticks },
    disabled: disabled || isLongPast,
    expiresAt: plausible(end),
  };
}

export function restrictGate(found: Gate, { barred, endsAt }: Restriction): Gate {
  const expires = found.expires ?? null;
  const end = fromFileTime(expires);
  return {
    disabled: barred ? 'TRUE' : (found.disabled ?? null),
    expires: endsAt && (!end || endsAt < end) ? toFileTime(endsAt) : expires,
  };
}

/** Changes one bit of `userAccountControl`, read afresh, so the account's other flags stay. */
export async function writeGate(
  service: ServiceAccount,
  entry: AccountEntry,
  gate: Gate,
): Promise<void> {
  const { dn } = entry;
  const changes: Change[] = [];
  if (gate.disabled !== entry.gate.disabled) {
    const flags = Number(
      (await service.read(dn, ['userAccountControl'])).text('userAccountControl'),
    );
    const value = gate.disabled ? flags | ACCOUNT_DISABLED : flags & ~ACCOUNT_DISABLED;
    changes.push({
      operation: 'replace',
      attribute: 'userAccountControl',
      values: [String(value)],
    });
  }
  if (gate.expires !== entry.gate.expires) {
    changes.push({
      operation: 'replace',
      attribute: 'accountExpires',
      values: [gate.expires ?? '0'],
    });
  }
  if (changes.length > 0) expectSuccess(await service.send(modifyRequest(dn, changes)), dn);
}
