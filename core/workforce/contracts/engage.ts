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
import { dayAt, endOfDay, formatDay, type Day } from '../../platform/common/days.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import { notDeparted, onlyOutsiders } from '../departures/objections.ts';
import { scheduleEnds } from '../departures/schedule.ts';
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
  if (day < dayAt(now, timeZone)) {
    throw badInput('lastDay', {
      pt: `O dia ${formatDay(day)} já passou. Se a pessoa saiu, comunique o desligamento.`,
      en: `${formatDay(day)} has passed. If the person has left, give notice of departure.`,
    });
  }
  return day;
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

/** Puts locked accounts on a locked contract, or moves their last day. Their access is untouched. */
export async function engage(
  change: Change,
  contract: Contract,
  people: { account: Account; lastDay: Day }[],
): Promise<void> {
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

  const rows = people.map(({ account, lastDay }) => {
    const old = earlier.get(account.id);
    const oldContract = contracts.get(old?.contractId ?? '');
    const before =
      old && oldContract ? { contract: titleOf(oldContract), lastDay: old.lastDay } : null;
    change.audit(
      personEngaged,
      account,
      { contract: titleOf(contract), lastDay, before },
      contract.id,
    );
    return { accountId: account.id, lastDay, endsAt: endOfDay(lastDay, account.timeZone) };
  });
  await sql`
    insert into engagements (account_id, contract_id, last_day, ends_at, started_at)
    select account_id, ${contract.id}, last_day, ends_at, ${now} from ${recordSet('engagements', rows)}
    on conflict (account_id) where ended_at is null do update
      set last_day = excluded.last_day, ends_at = excluded.ends_at,
        reminded_days = case when engagements.last_day = excluded.last_day then engagements.reminded_days end`.execute(
    db,
  );
  await scheduleEnds(change, accountIds);
}

export async function attachToContract(
  context: Context,
  input: { accountId: string; contractId: string; lastDay?: Maybe<Day>; version?: Maybe<string> },
): Promise<Engagement> {
  const { id } = (await authorizeAccount(context, attachRule, input.accountId)).account;
  const found = await authorizeContract(context, 'contract:manage', input.contractId);
  return commit(found.permit, async (change) => {
    const contract = await lockContractInForce(change, found.contract.id);
    const account = await lockAccount(change, id);
    const objection = objectionTo(attachRule, account, change.actor);
    if (objection) throw objection;
    refuseIfStale(versionOfEngagement((await engagementsOf(change, [id])).get(id)), input.version);
    await requireCoverage(change, 'contractId', contract, account.unitCode);
    const lastDay = validLastDay(contract, input.lastDay, change.now, account.timeZone);
    await engage(change, contract, [{ account, lastDay }]);
    return (await engagementsOf(change, [id])).get(id) as Engagement;
  });
}

/** Empty for an account that is on no contract. */
export function versionOfEngagement(engagement: Engagement | undefined): string {
  return engagement ? versionOf([engagement.contractId, engagement.lastDay]) : '';
}
