import { after } from '../../common/clock.ts';
import type { AccountEntry, DirectorySettings } from '../directory.ts';
import { fieldReader, plausible } from '../fields.ts';
import { allOf, atLeast, equals, type Filter } from '../ldap/filter.ts';
import { formatTime, parseTime } from '../ldap/generalized-time.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { EntryKind } from '../profile.ts';
import { GATE_ATTRIBUTES, readGate } from './gate.ts';
import { readPolicy } from './policies.ts';
import { domainOf, fromFileTime, guidOf } from './values.ts';

const UNTIL_UNLOCKED = new Date('9999-12-31T00:00:00Z');
/** The minimum of Art. 10. */
const DEFAULT_LOCKOUT_MINUTES = 30;
const POLICY_CACHE_MS = 60_000;

/** A computer is of the class `user` too, and a contact of the category `person`. */
export const isUser = allOf(equals('objectCategory', 'person'), equals('objectClass', 'user'));

/** Each controller stamps `whenChanged` itself, also when a change reaches it from another. */
export function changedSince(since: Date): Filter {
  return atLeast('whenChanged', formatTime(since).replace('Z', '.0Z'));
}

export function accountKind(
  service: ServiceAccount,
  settings: DirectorySettings,
): EntryKind<AccountEntry> {
  const { peopleDn, attributes: names } = settings;
  const readFields = fieldReader(settings);
  const durations = new Map<string, { minutes: number; staleAt: number }>();

  /** `lockoutTime` stays after the lockout has ended, so only the duration tells. */
  async function lockedUntil(row: Row): Promise<Date | null> {
    const lockedAt = fromFileTime(row.text('lockoutTime'));
    if (!lockedAt) return null;
    const own = (await service.read(row.dn, ['msDS-ResultantPSO'])).text('msDS-ResultantPSO');
    const policyDn = own ?? domainOf(peopleDn);
    let known = durations.get(policyDn);
    if (!known || known.staleAt < performance.now()) {
      const minutes =
        (await readPolicy(service, policyDn))?.lockoutMinutes ?? DEFAULT_LOCKOUT_MINUTES;
      durations.set(policyDn, (known = { minutes, staleAt: performance.now() + POLICY_CACHE_MS }));
    }
    return known.minutes ? plausible(after(lockedAt, { minutes: known.minutes })) : UNTIL_UNLOCKED;
  }

  return {
    base: peopleDn,
    filter: isUser,
    attributes: [
      ...new Set([...Object.values(names), ...GATE_ATTRIBUTES]),
      ...['objectGUID', 'whenChanged', 'lockoutTime', 'pwdLastSet', 'name'],
    ],
    changedSince,
    async read(rows, report) {
      const accounts: AccountEntry[] = [];
      for (const row of rows) {
        const fields = readFields(row, guidOf(row), report);
        if (!fields) continue;
        accounts.push({
          ...fields,
          ...readGate(row),
          name: row.text(names.name) ? fields.name : (row.text('name') ?? fields.name),
          lockedUntil: await lockedUntil(row),
          passwordChangedAt: plausible(fromFileTime(row.text('pwdLastSet'))),
          modifiedAt: parseTime(row.text('whenChanged')),
        });
      }
      return accounts;
    },
  };
}
