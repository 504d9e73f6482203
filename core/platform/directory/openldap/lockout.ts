import type { AccountEntry } from '../directory.ts';
import { equals, present } from '../ldap/filter.ts';
import { parseTime } from '../ldap/generalized-time.ts';
import { modifyRequest, searchRequest, type Change } from '../ldap/requests.ts';
import { expectSuccess, NO_SUCH_ATTRIBUTE } from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import { isPermanentLock } from './gate.ts';

const LOCKED_TIME = 'pwdAccountLockedTime';
export const LOCKOUT_ATTRIBUTES = [LOCKED_TIME, 'pwdPolicySubentry'];

/** The minimum of Art. 10. */
const DEFAULT_DURATION_S = 30 * 60;
const UNTIL_UNLOCKED = '9999-12-31T00:00:00Z';
const LONG_AGO = '20000101000000Z';
const POLICY_CACHE_MS = 60_000;

/** Tells when a row's lockout ends. Only a locked row makes it read a policy. */
export function lockoutReader(
  service: ServiceAccount,
  defaultPolicyDn: string | undefined,
): (row: Row) => Promise<Date | null> {
  const cache = new Map<string, { seconds: number; staleAt: number }>();

  async function durationUnder(policyDn: string | undefined): Promise<number> {
    if (!policyDn) return DEFAULT_DURATION_S;
    const cached = cache.get(policyDn);
    if (cached && cached.staleAt > performance.now()) return cached.seconds;
    const seconds = await readDuration(service, policyDn);
    cache.set(policyDn, { seconds, staleAt: performance.now() + POLICY_CACHE_MS });
    return seconds;
  }

  return async (row) => {
    const lockedTime = row.text(LOCKED_TIME);
    const lockedAt = isPermanentLock(lockedTime) ? null : parseTime(lockedTime);
    if (!lockedAt) return null;
    const seconds = await durationUnder(row.text('pwdPolicySubentry') ?? defaultPolicyDn);
    return new Date(seconds === 0 ? UNTIL_UNLOCKED : lockedAt.getTime() + seconds * 1000);
  };
}

/** A policy that is missing or hidden must not stop a block, so the result code is not checked. */
async function readDuration(service: ServiceAccount, policyDn: string): Promise<number> {
  const { rows } = await service.send(
    searchRequest({
      base: policyDn,
      scope: 'base',
      filter: equals('objectClass', 'pwdPolicy'),
      attributes: ['pwdLockoutDuration'],
    }),
  );
  return rows[0] ? Number(rows[0].text('pwdLockoutDuration') ?? 0) : DEFAULT_DURATION_S;
}

/**
 * ppolicy forgets the wrong passwords only when the lock is deleted. Replacing it with nothing
 * would leave them counted, and one more would lock the account again.
 */
export async function unlock(service: ServiceAccount, { dn }: AccountEntry): Promise<void> {
  const [row] = await service.search({
    base: dn,
    scope: 'base',
    filter: present('objectClass'),
    attributes: [LOCKED_TIME, 'pwdFailureTime'],
  });
  const lockedTime = row?.text(LOCKED_TIME) ?? null;
  if (isPermanentLock(lockedTime) || !(lockedTime ?? row?.text('pwdFailureTime'))) return;

  // Delete the exact value that was read, so that a permanent lock written since then stays. If
  // there are failures but no lock, add a lock and delete it in one operation, to clear them.
  const lock = { attribute: LOCKED_TIME, values: [lockedTime ?? LONG_AGO] };
  const changes: Change[] = lockedTime ? [] : [{ operation: 'add', ...lock }];
  const result = await service.send(
    modifyRequest(dn, [...changes, { operation: 'delete', ...lock }]),
  );
  if (result.code !== NO_SUCH_ATTRIBUTE) expectSuccess(result, dn);
}
