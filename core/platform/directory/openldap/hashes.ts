import type { HashScheme, Measured } from '../inspection.ts';
import { present } from '../ldap/filter.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';

/** Only these are ever named: any other `{…}` may be the start of a password in the clear. */
const SOUND = 'SSHA(?:256|384|512)|ARGON2|PBKDF2[-_]SHA(?:256|512)|SASL';
const WEAK = 'S?SHA|S?MD5|SHA(?:256|384|512)|PBKDF2(?:-SHA1)?|APR1|BSDMD5|CRYPT';
const SCHEME = new RegExp(`^\\{(?:(${SOUND})|(${WEAK}))\\}`, 'i');
const SOUND_CRYPT = /^\{CRYPT\}(\$(?:5|6|2[aby]|y)\$)/i;

export function schemeOf(stored: string): Omit<HashScheme, 'accounts'> {
  const crypt = SOUND_CRYPT.exec(stored)?.[1];
  if (crypt) return { name: `CRYPT ${crypt}`, sound: true };
  const [, sound, weak] = SCHEME.exec(stored) ?? [];
  return { name: (sound ?? weak ?? 'CLEARTEXT').toUpperCase(), sound: !!sound };
}

/** Counts the passwords of each scheme, as the audit identity. */
export async function readHashSchemes(
  auditor: ServiceAccount,
  base: string,
): Promise<Measured<HashScheme[]>> {
  const schemes = new Map<string, HashScheme>();
  const stored = { filter: present('userPassword'), attributes: ['userPassword'] };
  for await (const rows of auditor.scan({ base, scope: 'sub', ...stored })) {
    for (const scheme of rows.flatMap((row) => row.texts('userPassword')).map(schemeOf)) {
      const accounts = (schemes.get(scheme.name)?.accounts ?? 0) + 1;
      schemes.set(scheme.name, { ...scheme, accounts });
    }
  }
  return schemes.size > 0 ? { value: [...schemes.values()] } : { unmeasured: 'HASHES_HIDDEN' };
}
