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

/** For what a login left open must not be enough to do: asks for the password again, as `field`. */
export async function confirmPassword(
  context: Context,
  field: string,
  password: string,
  options?: SelfOptions,
): Promise<{ permit: Permit; account: Account }> {
  const { permit, self } = authorizeSelf(context, options);
  // The bind goes to a DN, which may be someone else's by now.
  const account = await refreshed(context, await requireAccount(context, self.id));
  if (await checkCredentials(permit, account, { password })) return { permit, account };
  throw badInput(field, {
    pt: 'A senha atual não confere, ou a conta está travada por senhas erradas.',
    en: 'The current password is wrong, or the account is locked after wrong passwords.',
  });
}

/** A block that ends this login either came first, or waits and then voids what `change` stores. */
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
