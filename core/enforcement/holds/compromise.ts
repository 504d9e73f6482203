import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { findByNames } from '../../identity/accounts/refresh.ts';
import { authorizeAccounts, type AccountRule } from '../../identity/accounts/rule.ts';
import { commitOnce } from '../../identity/api-tokens/idempotency.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { asId, boundedList, optionalText, type Maybe } from '../../platform/common/input.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { queueMail, type Email } from '../../platform/mail/outbox.ts';
import { authorize, authorizeSelf } from '../../platform/permissions/authorize.ts';
import { can } from '../../platform/permissions/scope.ts';
import { holdsById, type Hold } from './hold.ts';
import { placeHolds, type Placed } from './place.ts';
import type { CompromiseReason } from './tables.ts';
import { REASONS } from './wording.ts';

export interface Report {
  reason: CompromiseReason;
  note?: Maybe<string>;
}

export interface PreviewLine {
  login: string;
  account: Account | null;
  problem: Text | null;
}

const MAX_AT_ONCE = 500;

export const blockRule: AccountRule = {
  permission: 'hold:block',
  isUseful: ({ holdKinds, removedAt }) =>
    !removedAt && holdKinds.every((kind) => kind === 'SUSPENSION'),
};

/** Blocks accounts until their owners set a new password (Art. 17): all of them, or none. */
export async function reportCompromises(
  context: Context,
  accountIds: string[],
  report: Report,
): Promise<Hold[]> {
  const ids = boundedList('accountIds', accountIds, MAX_AT_ONCE);
  const { permit, accounts } = await authorizeReport(context, ids);
  return commit(permit, (change) => block(change, accounts, report));
}

async function block(
  change: Change,
  accounts: Account[],
  { reason, note }: Report,
): Promise<Hold[]> {
  const grounds = { kind: 'COMPROMISE' as const, reason, note: optionalText('note', note) };
  const placed = await placeHolds(change, accounts, grounds);
  const emails = placed.filter(({ isNew }) => isNew).map((each) => blockEmail(each, reason));
  await queueMail(change, emails, { urgent: true });
  return placed.map(({ hold }) => hold);
}

/** Art. 17 makes it everyone's duty to report their own account. */
async function authorizeReport(
  context: Context,
  ids: string[],
): ReturnType<typeof authorizeAccounts> {
  if (ids.some((id) => asId(id) !== context.actor.person?.id))
    return authorizeAccounts(context, blockRule, ids);
  const { permit, self } = authorizeSelf(context, { evenBeforeChange: true });
  return { permit, accounts: [await requireAccount(context, self.id)] };
}

export async function reportCompromise(
  context: Context,
  accountId: string,
  { idempotencyKey: key, ...report }: Report & { idempotencyKey?: Maybe<string> },
): Promise<Hold> {
  const { permit, accounts } = await authorizeReport(context, [accountId]);
  const request = ['block', accounts[0]?.id, report.reason, report.note];
  return commitOnce(permit, { key, request, byId: holdsById }, async (change) => {
    const [hold] = await block(change, accounts, report);
    return hold as Hold;
  });
}

/**
 * Shows which accounts a list of logins and e-mail addresses would block, each account once. An account outside the actor's scope is
 * reported as unknown.
 */
export async function previewBlock(context: Context, typed: string[]): Promise<PreviewLine[]> {
  const { actor } = await authorize(context, 'hold:block');
  const distinct = new Map(typed.map((login) => [loginKey(login.trim()), login.trim()]));
  const logins = boundedList('logins', [...distinct.values()].filter(Boolean), MAX_AT_ONCE);
  const accountsOf = await findByNames(context, logins);
  const listed = new Set<string>();
  return logins.flatMap((login): PreviewLine | [] => {
    const [account, twin] = accountsOf(login).filter((each) => can(actor, 'hold:block', each));
    if (!account || twin) return { login, account: null, problem: twin ? AMBIGUOUS : UNKNOWN };
    if (listed.has(account.id)) return [];
    listed.add(account.id);
    return { login, account, problem: null };
  });
}

const UNKNOWN: Text = {
  pt: 'Nenhuma conta ao seu alcance tem este login.',
  en: 'No account in your scope has this login.',
};

const AMBIGUOUS: Text = {
  pt: 'Mais de uma conta tem este login. Procure-o e bloqueie a conta certa.',
  en: 'More than one account has this login. Search for it and block the right one.',
};

function blockEmail({ account, hold }: Placed, reason: CompromiseReason): Email {
  const when = formatInstant(hold.recordedAt, account.timeZone);
  const whoRecovers = account.privileged
    ? 'a Segurança da Informação'
    : 'o atendimento de TI da sua unidade';
  return {
    to: account,
    subject: `Sua conta ${account.login} foi bloqueada`,
    paragraphs: [
      `Sua conta ${account.login} foi bloqueada em ${when}, após comunicação de ${REASONS[reason].pt} (art. 17 da IN SG/MPF nº 11/2014). A senha anterior não vale mais.`,
      `Para voltar a usá-la, procure ${whoRecovers}. Depois de confirmar sua identidade, você recebe um código com o qual escolhe a nova senha. Ninguém vai pedir sua senha.`,
    ],
  };
}
