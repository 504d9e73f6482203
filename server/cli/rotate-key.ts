import { resealSecondFactors } from '../../core/credentials/second-factor/totp.ts';
import { signCheckpoint } from '../../core/platform/audit/checkpoints.ts';
import { openServices } from '../services.ts';
import { readSettings } from '../settings.ts';
import { CommandError } from './command-error.ts';

export async function rotateKey(): Promise<void> {
  const settings = readSettings(process.env);
  if (settings.keys[1].length === 0) {
    throw new CommandError(
      'Put the new key in GUARITA_ENCRYPTION_KEY, and the old one in GUARITA_PREVIOUS_ENCRYPTION_KEYS.',
    );
  }
  const services = await openServices(settings);
  try {
    console.log(`Second factors now under the new key: ${await resealSecondFactors(services)}.`);
    await signCheckpoint(services);
    console.log(`The audit trail is signed with the new key: ${services.signer.publicKeys[0]}`);
  } finally {
    await services.close();
  }
}
