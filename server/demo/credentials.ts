import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { newSecret } from '../../core/credentials/second-factor/totp.ts';
import { writePrivateFile } from '../sandbox/secrets.ts';
import { PERSONA_ROLES, type PersonaRole } from './population.ts';

export interface Credentials {
  encryptionKey: string;
  personas: Record<PersonaRole, { password: string; totpSecret: string }>;
}

/** The demo's secrets: made on the first start, and kept in `file`. */
export function keptCredentials(file: string): Credentials {
  if (!existsSync(file)) {
    const personas = PERSONA_ROLES.map((role) => [
      role,
      {
        password: `Demo-7-${randomBytes(12).toString('base64url')}`,
        totpSecret: newSecret(role).secret,
      },
    ]);
    const encryptionKey = randomBytes(32).toString('base64');
    writePrivateFile(
      file,
      JSON.stringify({ encryptionKey, personas: Object.fromEntries(personas) as unknown }),
    );
  }
  return JSON.parse(readFileSync(file, 'utf8')) as Credentials;
}
