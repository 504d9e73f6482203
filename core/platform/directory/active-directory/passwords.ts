import { randomPassword } from '../../common/random-password.ts';
import type { Directory } from '../directory.ts';
import { DirectoryError } from '../directory-error.ts';
import { modifyRequest } from '../ldap/requests.ts';
import { CONSTRAINT_VIOLATION, describeResult, expectSuccess } from '../ldap/result.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';

type Passwords = Pick<Directory, 'setPassword' | 'scramblePassword' | 'requirePasswordChange'>;

const MUST_CHANGE = '0';
const NOW = '-1';

/** Quoted, in UTF-16LE, and as bytes: as text, an accented password is stored and never binds. */
export const encodePassword = (password: string): Buffer => Buffer.from(`"${password}"`, 'utf16le');

export function passwords(service: ServiceAccount, tryBind: Directory['tryBind']): Passwords {
  async function reset(dn: string, also: Record<string, string> = {}): Promise<string> {
    const password = randomPassword();
    await service.replace(dn, { unicodePwd: encodePassword(password), ...also });
    return password;
  }

  /** Only a change, which names the old password, is held to the history. A reset skips it. */
  async function change(dn: string, from: string, to: string): Promise<void> {
    const result = await service.sendOnce(
      modifyRequest(dn, [
        { operation: 'delete', attribute: 'unicodePwd', values: [encodePassword(from)] },
        { operation: 'add', attribute: 'unicodePwd', values: [encodePassword(to)] },
      ]),
    );
    if (result.code !== CONSTRAINT_VIOLATION) return expectSuccess(result, dn);
    // Samba names the history. Windows gives one code for it, for complexity and for the minimum age.
    const isReused = /already used/.test(result.diagnostic);
    throw new DirectoryError(
      isReused ? 'PASSWORD_REUSED' : 'PASSWORD_REJECTED',
      describeResult(result),
    );
  }

  return {
    async setPassword({ dn, disabled }, password, replaces) {
      if (replaces !== undefined) return change(dn, replaces, password);
      // Check by a bind whether this is the current password. Otherwise the reset below would
      // replace it, and the change would then refuse it as reused, leaving the person with no
      // password.
      const present = disabled ? null : await tryBind(dn, password);
      if (present?.accepted || present?.expired) {
        throw new DirectoryError('PASSWORD_REUSED', 'It is the present password');
      }
      // Reset to a temporary password and change from it, so that the history applies. The
      // must-change mark lifts the minimum age, which would refuse a change so soon after a reset.
      const stopgap = await reset(dn, { pwdLastSet: MUST_CHANGE });
      await change(dn, stopgap, password);
    },

    /** Twice: for an hour after one reset, a controller still accepts the password before it. */
    async scramblePassword({ dn }) {
      await reset(dn);
      return reset(dn);
    },

    async requirePasswordChange({ dn }, required) {
      const isMarked = (await service.read(dn, ['pwdLastSet'])).text('pwdLastSet') === MUST_CHANGE;
      if (isMarked === required) return false;
      await service.replace(dn, { pwdLastSet: required ? MUST_CHANGE : NOW });
      return true;
    },
  };
}
