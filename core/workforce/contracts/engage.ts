import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import {
  authorizeAccount,
  notSelf,
  objectionTo,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { isWithin } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { addDays, endOfDay, formatDay, type Day } from '../../platform/common/days.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import { movingEnds, type Reviewed } from '../departures/moves.ts';
import { notDeparted, onlyOutsiders } from '../departures/objections.ts';
import { scheduleEnds } from '../departures/schedule.ts';
import { requireNotPast } from '../departures/timing.ts';
import { authorizeContract, contractsById, lockContractInForce, titleOf } from './contracts.ts';
import { engagementsOf } from './engagements.ts';
import { personEngaged } from './events.ts';
import type { Contract, Engagement } from './tables.ts';

export const attachRule: AccountRule = {
  permission: 'contract:manage',
  objections: [
    onlyOutsiders,
    notSelf({
      pt: 'Ninguém altera o próprio vínculo.',
      en: 'Nobody changes their own engagement.',
    }),
    notDeparted,
    stillInDirectory,
  ],
  isUseful: isOutsider,
};

/** The contract's last day, or an earlier one that has not passed. */
export function validLastDay(
  contract: Contract,
  lastDay: Maybe<Day>,
  now: Date,
  timeZone: string,
): Day {
  const day = lastDay ?? contract.endsOn;
  if (day > contract.endsOn) {
    throw badInput('lastDay', {
      pt: `O último dia passa do fim do contrato, ${formatDay(contract.endsOn)}. Prorrogue o contrato antes.`,
      en: `The last day is after the contract’s end, ${formatDay(contract.endsOn)}. Extend the contract first.`,
    });
  }
  requireNotPast(day, now, timeZone);
  if (day < contract.startsOn) {
    throw badInput('lastDay', {
      pt: `O último dia é anterior ao início do contrato, ${formatDay(contract.startsOn)}.`,
      en: `The last day is before the contract’s start, ${formatDay(contract.startsOn)}.`,
    });
  }
  return day;
}

export function lastDayUnder({ endsOn }: Contract, ownLastDay: Day | null): Day {
  return ownLastDay && ownLastDay < endsOn ? ownLastDay : endsOn;
}

export async function requireCoverage(
  change: Change,
  field: string,
  contract: Contract,
  unitCode: string | null,
): Promise<void> {
  if (await isWithin(change, unitCode, contract.unitCode)) return;
  throw badInput(field, {
    pt: `O contrato ${titleOf(contract)} só cobre a unidade ${contract.unitCode} e as subordinadas a ela.`,
    en: `Contract ${titleOf(contract)} covers only ${contract.unitCode} and the units under it.`,
  });
}

export interface Placing {
  account: Account;
  /**
   * A day given for this person. The contract's own last day means "for as long as the contract".
   * With none, they keep the day that they have.
   */
  lastDay?: Day;
  /** The day that they had before a departure that is being reversed. */
  formerDay?: Day | null;
}

/** Someone who comes from another contract works out their time on it first. */
function waitFor(
  contract: Contract,
  account: Account,
  old: Engagement | undefined,
  now: Date,
): Pick<Engagement, 'closedFrom' | 'opensAt'> {
  const none = { closedFrom: null, opensAt: null };
  if (old?.contractId === contract.id && !old.opensAt) return none;
  const opensAt = endOfDay(addDays(contract.startsOn, -1), account.timeZone);
  const isWaiting = old?.opensAt && old.opensAt > now;
  const closedFrom = (isWaiting ? old.closedFrom : old?.endsAt) ?? now;
  return opensAt > now && opensAt > closedFrom ? { closedFrom, opensAt } : none;
}

/** Puts locked accounts on a locked contract, or works out their last day on it again. */
export async function engage(change: Change, contract: Contract, people: Placing[]): Promise<void> {
  if (people.length === 0) return;
  const { db, now } = change;
  const accountIds = people.map(({ account }) => account.id);
  const earlier = await engagementsOf(change, accountIds);
  const contracts = await contractsById(
    change,
    [...earlier.values()].map(({ contractId }) => contractId),
  );
  const elsewhere = [...earlier.values()].filter(({ contractId }) => contractId !== contract.id);
  await db
    .updateTable('engagements')
    .set({ endedAt: now })
    .where('id', '=', anyOf(idsOf(elsewhere)))
    .execute();

  const rows = people.map(({ account, lastDay: given, formerDay = null }) => {
    const old = earlier.get(account.id);
    const stated = given === contract.endsOn ? null : given;
    const ownLastDay = stated === undefined ? (old?.ownLastDay ?? formerDay) : stated;
    const lastDay = lastDayUnder(contract, ownLastDay);
    const oldContract = contracts.get(old?.contractId ?? '');
    const before =
      old && oldContract ? { contract: titleOf(oldContract), lastDay: old.lastDay } : null;
    change.audit(
      personEngaged,
      account,
      { contract: titleOf(contract), lastDay, before },
      contract.id,
    );
    return {
      accountId: account.id,
      ownLastDay,
      lastDay,
      endsAt: endOfDay(lastDay, account.timeZone),
      ...waitFor(contract, account, old, now),
    };
  });
  await sql`
    insert into engagements
      (account_id, contract_id, own_last_day, last_day, ends_at, closed_from, opens_at, started_at)
    select account_id, ${contract.id}, own_last_day, last_day, ends_at, closed_from, opens_at, ${now}
    from ${recordSet('engagements', rows)}
    on conflict (account_id) where ended_at is null do update set
      own_last_day = excluded.own_last_day, last_day = excluded.last_day, ends_at = excluded.ends_at,
      closed_from = excluded.closed_from, opens_at = excluded.opens_at,
        reminded_days = case when engagements.last_day = excluded.last_day then engagements.reminded_days end`.execute(
    db,
  );
  await scheduleEnds(change, accountIds);
}

/** With no `lastDay` the person keeps their own. Null gives it up for the contract's. */
export async function attachToContract(
  context: Context,
  input: Reviewed & {
    accountId: string;
    contractId: string;
    lastDay?: Maybe<Day>;
    version?: Maybe<string>;
  },
): Promise<Engagement> {
  const { id } = (await authorizeAccount(context, attachRule, input.accountId)).account;
  const found = await authorizeContract(context, 'contract:manage', input.contractId);
  return commit(found.permit, async (change) => {
    const contract = await lockContractInForce(change, found.contract.id);
    const account = await lockAccount(change, id);
    const objection = objectionTo(attachRule, account, change.actor);
    if (objection) throw objection;
    const old = (await engagementsOf(change, [id])).get(id);
    refuseIfStale(versionOfEngagement(old), input.version);
    await requireCoverage(change, 'contractId', contract, account.unitCode);
    const keepsOwn =
      input.lastDay === undefined || (!!input.lastDay && input.lastDay === old?.ownLastDay);
    const lastDay = keepsOwn
      ? undefined
      : validLastDay(contract, input.lastDay, change.now, account.timeZone);
    await movingEnds(change, input, [account], (change) =>
      engage(change, contract, [{ account, lastDay }]),
    );
    return (await engagementsOf(change, [id])).get(id) as Engagement;
  });
}

/** Empty for an account that is on no contract. */
export function versionOfEngagement(engagement: Engagement | undefined): string {
  return engagement
    ? versionOf([engagement.contractId, engagement.lastDay, engagement.ownLastDay])
    : '';
}
