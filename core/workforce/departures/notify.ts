import type { Account } from '../../identity/accounts/account.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import {
  authorizeAccount,
  notSelf,
  objectionTo,
  type AccountRule,
  type Objection,
} from '../../identity/accounts/rule.ts';
import { commitOnce } from '../../identity/api-tokens/idempotency.ts';
import { formatDay, type Day } from '../../platform/common/days.ts';
import { findProcessNumber, requiredProcessNumber } from '../../platform/common/documents.ts';
import { optionalText, type Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { can } from '../../platform/permissions/scope.ts';
import { engagementsOf } from '../contracts/engagements.ts';
import { auditingDenial } from './denials.ts';
import { departuresById } from './departure.ts';
import { movingEnds, type Reviewed } from './moves.ts';
import { giveNotice } from './notices.ts';
import { onlyOutsiders } from './objections.ts';
import type { Departure } from './tables.ts';

interface Notice extends Reviewed {
  accountId: string;
  lastDay?: Maybe<Day>;
  note?: Maybe<string>;
  processNumber?: Maybe<string>;
  idempotencyKey?: Maybe<string>;
}

const outsidersUnlessIt: Objection = (account, actor) =>
  !can(actor, 'departure:notify-any', account) && onlyOutsiders(account, actor);

export const noticeRule: AccountRule = {
  permission: 'departure:notify',
  objections: [
    outsidersUnlessIt,
    notSelf({
      pt: 'Ninguém trata do próprio desligamento.',
      en: 'Nobody handles their own departure.',
    }),
  ],
  isUseful: ({ holdKinds, removedAt }) => !removedAt && !holdKinds.includes('DEPARTURE'),
};

/** A notice cannot keep someone past their contract. */
export async function checkAgainstContract(
  services: Services,
  account: Account,
  lastDay: Maybe<Day>,
): Promise<void> {
  if (!isOutsider(account)) return;
  const engagement = (await engagementsOf(services, [account.id])).get(account.id);
  if (!lastDay || !engagement || lastDay <= engagement.lastDay) return;
  throw badInput('lastDay', {
    pt: `O acesso já termina antes, em ${formatDay(engagement.lastDay)}, último dia da pessoa no contrato.`,
    en: `Access ends before that, on ${formatDay(engagement.lastDay)}, the person’s last day on the contract.`,
  });
}

/** Tells IT that someone leaves (Art. 17, sole paragraph). */
export async function notifyDeparture(context: Context, input: Notice): Promise<Departure> {
  // Who may give this notice depends on the kind and the unit, so a stale mirror must not decide it.
  await refreshed(
    context,
    (await authorizeAccount(context, { permission: 'departure:notify' }, input.accountId)).account,
  );
  const { permit, account } = await authorizeAccount(context, noticeRule, input.accountId);
  const note = optionalText('note', input.note);
  const cited = input.processNumber || findProcessNumber(note ?? '') || '';
  const processNumber =
    cited || !(isOutsider(account) || input.isRehearsal)
      ? requiredProcessNumber('processNumber', cited)
      : null;

  const request = ['departure', account.id, input.lastDay, note, processNumber];
  const once = { key: input.idempotencyKey, request, byId: departuresById };
  const given = commitOnce(permit, once, async (change) => {
    const leaver = {
      account: await lockAccount(change, account.id),
      lastDay: input.lastDay ?? null,
    };
    const objection = objectionTo(noticeRule, leaver.account, change.actor);
    if (objection) throw objection;
    await checkAgainstContract(change, account, leaver.lastDay);
    return movingEnds(change, input, [leaver.account], (change) =>
      giveNotice(change, leaver, { origin: 'NOTICE', note, processNumber }),
    );
  });
  return auditingDenial(permit, noticeRule.permission, account, given);
}
