import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import {
  authorizeAccounts,
  notSelf,
  objectionTo,
  securityIfPrivileged,
  type AccountRule,
  type Objection,
} from '../../identity/accounts/rule.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { conflict, notFound } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { can } from '../../platform/permissions/scope.ts';
import { auditingDenial } from './denials.ts';
import { departuresById, protocolOf } from './departure.ts';
import { noticeRule } from './notify.ts';
import { notByToken } from './objections.ts';
import type { Departure, DepartureState } from './tables.ts';

export type DepartureAction = 'CHANGE' | 'WITHDRAW' | 'CONFIRM' | 'REVERSE';

export interface Case {
  departure: Departure;
  account: Account;
}

const settleRule: AccountRule = {
  permission: 'departure:settle',
  objections: [
    notSelf({
      pt: 'Ninguém trata do próprio desligamento.',
      en: 'Nobody handles their own departure.',
    }),
  ],
};

const also = (rule: AccountRule, objection: Objection): AccountRule => ({
  ...rule,
  objections: [...(rule.objections ?? []), objection],
});

/** Who may do each thing to a notice, and in which state. */
const ACTIONS: Record<DepartureAction, { rule: AccountRule; state: DepartureState }> = {
  CHANGE: { rule: noticeRule, state: 'SCHEDULED' },
  WITHDRAW: { rule: also(noticeRule, notByToken), state: 'SCHEDULED' },
  CONFIRM: { rule: settleRule, state: 'IN_EFFECT' },
  REVERSE: { rule: also(settleRule, securityIfPrivileged), state: 'IN_EFFECT' },
};

const STATES: Record<DepartureState, Text> = {
  SCHEDULED: { pt: 'ainda não entrou em vigor', en: 'has not taken effect yet' },
  IN_EFFECT: {
    pt: 'já entrou em vigor. Só o atendimento de TI ou a Segurança da Informação pode revertê-lo',
    en: 'has taken effect. Only helpdesk or Information Security can reverse it',
  },
  FINAL: { pt: 'já é definitivo', en: 'is final' },
  REVERSED: { pt: 'foi revertido', en: 'was reversed' },
  WITHDRAWN: { pt: 'foi retirado', en: 'was withdrawn' },
};

export const NO_SUCH_DEPARTURE: Text = {
  pt: 'Este desligamento não existe.',
  en: 'There is no such departure.',
};

export function actionsOnDeparture({ departure, account }: Case, actor: Actor): DepartureAction[] {
  return (Object.keys(ACTIONS) as DepartureAction[]).filter((action) => {
    const { rule, state } = ACTIONS[action];
    return (
      state === departure.state &&
      can(actor, rule.permission, account) &&
      !objectionTo(rule, account, actor)
    );
  });
}

/** Checks, locks and runs one action on notices: on all of them, or on none. Returns them afterwards. */
export async function actOnDepartures(
  context: Context,
  action: DepartureAction,
  ids: string[],
  work: (change: Change, cases: Case[]) => Promise<void>,
): Promise<Departure[]> {
  const { rule, state } = ACTIONS[action];
  await authorize(context, rule.permission);
  const found = [...(await departuresById(context, ids)).values()];
  if (found.length < new Set(ids.map(asId)).size) throw notFound(NO_SUCH_DEPARTURE);
  const accountIds = found.map(({ accountId }) => accountId);
  // As for a new notice, the kind and the unit decide who may act, and the mirror may be stale.
  if (state === 'SCHEDULED') {
    for (const account of (await accountsById(context, accountIds)).values())
      await refreshed(context, account);
  }
  const {
    permit,
    accounts: [first],
  } = await authorizeAccounts(context, rule, accountIds);
  const done = commit(permit, async (change) => {
    const accounts = indexBy(await lockAccounts(change, accountIds), ({ id }) => id);
    const cases = [...(await departuresById(change, ids)).values()].map((departure) => {
      // The instant decides, even if the worker has not come by yet.
      const isDue = departure.state === 'SCHEDULED' && departure.effectiveAt <= change.now;
      if (departure.state !== state || isDue) {
        const { pt, en } = STATES[isDue ? 'IN_EFFECT' : departure.state];
        const protocol = protocolOf(departure);
        throw conflict({
          pt: `O desligamento ${protocol} ${pt}.`,
          en: `Departure ${protocol} ${en}.`,
        });
      }
      const account = accounts.get(departure.accountId) as Account;
      const objection = objectionTo(rule, account, change.actor);
      if (objection) throw objection;
      return { departure, account };
    });
    await work(change, cases);
    return [...(await departuresById(change, ids)).values()];
  });
  return auditingDenial(permit, rule.permission, first, done);
}

export async function actOnDeparture(
  context: Context,
  action: DepartureAction,
  id: string,
  work: (change: Change, only: Case) => Promise<void>,
): Promise<Departure> {
  const [departure] = await actOnDepartures(context, action, [id], (change, [only]) =>
    work(change, only as Case),
  );
  return departure as Departure;
}
