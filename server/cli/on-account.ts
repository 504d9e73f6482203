import type { Account } from '../../core/identity/accounts/account.ts';
import { findByNames } from '../../core/identity/accounts/refresh.ts';
import type { Context } from '../../core/platform/context.ts';
import { COMMAND_LINE } from '../../core/platform/permissions/actor.ts';
import { openServices } from '../services.ts';
import { readSettings } from '../settings.ts';
import { CommandError } from './command-error.ts';

/** Runs a command about the one account that has `login`, as a login or an e-mail address. */
export async function onAccount(
  login: string,
  work: (context: Context, account: Account) => Promise<void>,
): Promise<void> {
  const services = await openServices({ ...readSettings(process.env), logLevel: 'error' });
  try {
    // Connect first, with the full deadline. If the directory is down, the mirror may still know
    // the login.
    const outage = await services.directory.ping().catch((error: Error) => error.message);
    const accounts = (await findByNames(services, [login]))(login);
    const [account, twin] = accounts;
    if (twin) {
      const dns = accounts.map(({ dn }) => `\n  ${dn}`).join('');
      throw new CommandError(`More than one account has the login ${login}:${dns}`);
    }
    if (!account) {
      const because = outage ? ` The directory could not be asked: ${outage}` : '';
      throw new CommandError(`No account has the login ${login}.${because}`);
    }
    await work({ ...services, actor: COMMAND_LINE }, account);
  } finally {
    await services.close();
  }
}
