import {
  authorizeAccount,
  notSelf,
  securityIfPrivileged,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { keepAnAdmin } from '../../identity/roles/last-admin.ts';
import { commit } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { optionalText, requiredText, type Maybe } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { queueMail } from '../../platform/mail/outbox.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import type { Hold } from './hold.ts';
import { placeHolds, releaseHold, type Placed } from './place.ts';

const notOwnAccount = notSelf({
  pt: 'Ninguém suspende nem libera a própria conta.',
  en: 'Nobody suspends or releases their own account.',
});

export const suspendRule: AccountRule = {
  permission: 'hold:suspend',
  objections: [notOwnAccount, stillInDirectory],
  isUseful: ({ holdKinds }) => holdKinds.every((kind) => kind === 'COMPROMISE'),
};

export const releaseRule: AccountRule = {
  permission: 'hold:suspend',
  objections: [notOwnAccount, securityIfPrivileged],
  isUseful: ({ holdKinds }) => holdKinds.includes('SUSPENSION'),
};

/** Bars an account and keeps its password. */
export async function suspendAccount(context: Context, id: string, note: string): Promise<Hold> {
  const { permit, account } = await authorizeAccount(context, suspendRule, id);
  const grounds = { kind: 'SUSPENSION' as const, reason: null, note: requiredText('note', note) };
  return commit(permit, async (change) => {
    await keepAnAdmin(change, [account]);
    const [{ hold, isNew }] = (await placeHolds(change, [account], grounds)) as [Placed];
    const email = {
      to: account,
      subject: `Sua conta ${account.login} foi suspensa`,
      paragraphs: [
        `Sua conta ${account.login} foi suspensa em ${formatInstant(change.now, account.timeZone)}. Em caso de dúvida, procure o atendimento de TI da sua unidade.`,
      ],
    };
    if (isNew) await queueMail(change, [email]);
    return hold;
  });
}

export async function releaseSuspension(
  context: Context,
  id: string,
  note: Maybe<string>,
): Promise<Hold> {
  const { permit, account } = await authorizeAccount(context, releaseRule, id);
  const hold = await commit(permit, (change) =>
    releaseHold(change, account, 'SUSPENSION', optionalText('note', note)),
  );
  if (!hold) {
    throw conflict({ pt: 'Esta conta não está suspensa.', en: 'This account is not suspended.' });
  }
  await awaitDirectory(context, account.id);
  return hold;
}
