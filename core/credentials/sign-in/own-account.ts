import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import type { Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { queueMail } from '../../platform/mail/outbox.ts';
import {
  authorizeSelf,
  signInFirst,
  type SelfOptions,
} from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { checkCredentials } from './credentials.ts';

/**
 * Asks for the password again, for actions that an unattended session must not be able to take.
 * `field` names the argument in the error.
 */
export async function confirmPassword(
  context: Context,
  field: string,
  password: string,
  options?: SelfOptions,
): Promise<{ permit: Permit; account: Account }> {
  const { permit, self } = authorizeSelf(context, options);
  // Read the entry again first: the bind uses its DN, which may belong to someone else by now.
  const account = await refreshed(context, await requireAccount(context, self.id));
  if (await checkCredentials(permit, account, { password })) return { permit, account };
  throw badInput(field, {
    pt: 'A senha atual não confere, ou a conta está travada por senhas erradas.',
    en: 'The current password is wrong, or the account is locked after wrong passwords.',
  });
}

/**
 * Throws if the session has ended, and otherwise locks it until `change` ends. A concurrent block
 * therefore either comes first, or waits and then voids what `change` stored.
 */
export async function whileStillSignedIn({
  db,
  actor,
}: Change): Promise<{ secondFactor: boolean }> {
  const session = await db
    .selectFrom('sessions')
    .select('secondFactor')
    .where('id', '=', actor.sessionId)
    .forShare()
    .executeTakeFirst();
  if (!session) throw signInFirst();
  return session;
}

/** So that someone who did not make a change to their own account hears of it. */
export function tellOwner(change: Change, account: Account, what: string): Promise<void> {
  const paragraphs = [
    `${what} na sua conta ${account.login}, em ${formatInstant(change.now, account.timeZone)}.`,
    'Se não foi você, avise agora o atendimento de TI da sua unidade (art. 17 da IN SG/MPF nº 11/2014).',
  ];
  return queueMail(change, [{ to: account, subject: `${what}: ${account.login}`, paragraphs }]);
}
