import { randomPassword } from '../../common/random-password.ts';
import { DirectoryError } from '../directory-error.ts';
import { modifyRequest, passwordModifyRequest, type Change } from '../ldap/requests.ts';
import {
  CONSTRAINT_VIOLATION,
  describeResult,
  expectSuccess,
  NO_SUCH_ATTRIBUTE,
  VALUE_EXISTS,
  type Result,
} from '../ldap/result.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';

/** The words of ppolicy for an old password and for the current one. */
const REUSED = /in history of old passwords|not being changed from existing value/i;

export async function setPassword(
  service: ServiceAccount,
  dn: string,
  password: string,
): Promise<void> {
  // Sent twice, an accepted password would come back as reused.
  const result = await service.sendOnce(passwordModifyRequest(dn, password));
  if (result.code === CONSTRAINT_VIOLATION) {
    const fault = REUSED.test(result.diagnostic) ? 'PASSWORD_REUSED' : 'PASSWORD_REJECTED';
    throw new DirectoryError(fault, describeResult(result));
  }
  expectSuccess(result, dn);
}

export async function scramblePassword(service: ServiceAccount, dn: string): Promise<string> {
  const password = randomPassword();
  await setPassword(service, dn, password);
  return password;
}

/** It has effect under a policy with `pwdMustChange: TRUE`. */
export async function requirePasswordChange(
  service: ServiceAccount,
  dn: string,
  required: boolean,
): Promise<boolean> {
  const write = (operation: Change['operation']): Promise<Result> =>
    service.send(modifyRequest(dn, [{ operation, attribute: 'pwdReset', values: ['TRUE'] }]));
  const result = await write(required ? 'add' : 'delete');
  if (result.code === (required ? VALUE_EXISTS : NO_SUCH_ATTRIBUTE)) return false;
  // `pwdReset` is single-valued, so adding TRUE fails if it holds FALSE. Replace it in that case.
  const wasFalse = required && result.code === CONSTRAINT_VIOLATION;
  expectSuccess(wasFalse ? await write('replace') : result, dn);
  return true;
}
