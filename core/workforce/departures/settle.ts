import { releaseHold } from '../../enforcement/holds/place.ts';
import { orderEntry } from '../../enforcement/reconcile/entry-orders.ts';
import { accessEnds } from '../../identity/accounts/ends.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import type { EventType } from '../../platform/audit/event.ts';
import { commit, type Change } from '../../platform/commit.ts';
import type { Day } from '../../platform/common/days.ts';
import {
  boundedList,
  optionalText,
  requiredText,
  type Maybe,
} from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { refuseIfStale } from '../../platform/common/stale.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { MAX_PER_PAGE } from '../../platform/database/page.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { actOnDeparture, actOnDepartures, type Case } from './actions.ts';
import { currentDepartures, protocolOf, versionOfNotice } from './departure.ts';
import { tellOfWithdrawal } from './emails.ts';
import { departureConfirmed, departureReversed, departureWithdrawn } from './events.ts';
import { movingEnds, type Reviewed } from './moves.ts';
import { giveNotice, giveNotices } from './notices.ts';
import { checkAgainstContract } from './notify.ts';
import { checkRegained } from './regained.ts';
import { noteReturned } from './returned.ts';
import { scheduleEnds } from './schedule.ts';
import type { Departure } from './tables.ts';
import { requireNotPast } from './timing.ts';

interface Input extends Reviewed {
  id: string;
  lastDay?: Maybe<Day>;
  note?: Maybe<string>;
}

const EVENTS = {
  FINAL: departureConfirmed,
  REVERSED: departureReversed,
  WITHDRAWN: departureWithdrawn,
} satisfies Record<string, EventType<never>>;

export async function settle(
  change: Change,
  cases: Case[],
  state: keyof typeof EVENTS,
  note: string | null,
): Promise<void> {
  await change.db
    .updateTable('departures')
    .set({
      state,
      isCurrent: state === 'FINAL',
      settledAt: change.now,
      settledBy: change.actor.person?.id ?? null,
      settlementNote: note,
    })
    .where('id', '=', anyOf(cases.map(({ departure }) => departure.id)))
    .execute();
  for (const { departure, account } of cases) {
    change.audit(EVENTS[state], account, { protocol: protocolOf(departure), note }, departure.id);
  }
}

export function changeDeparture(
  context: Context,
  { id, lastDay, note, version, ...reviewed }: Input & { version?: Maybe<string> },
): Promise<Departure> {
  return actOnDeparture(context, 'CHANGE', id, async (change, { account, departure }) => {
    refuseIfStale(versionOfNotice(departure), version);
    await checkAgainstContract(change, account, lastDay);
    const grounds = { origin: 'NOTICE' as const, note: optionalText('note', note) };
    await movingEnds(change, reviewed, [account], (change) =>
      giveNotice(change, { account, lastDay: lastDay ?? null }, grounds),
    );
  });
}

export function withdrawDeparture(
  context: Context,
  { id, note, ...reviewed }: Input,
): Promise<Departure> {
  return actOnDeparture(context, 'WITHDRAW', id, async (change, only) => {
    await movingEnds(change, reviewed, [only.account], (change) =>
      settle(change, [only], 'WITHDRAWN', optionalText('note', note)),
    );
    await tellOfWithdrawal(change, only);
    await scheduleEnds(change, [only.account.id]);
  });
}

/** Where no contract ends the access that a reversal gives back, a new notice does. */
async function endWithoutContract(
  change: Change,
  { account, departure }: Case,
  lastDay: Day | null,
): Promise<void> {
  if ((await accessEnds(change, [account.id])).has(account.id)) return;
  if (lastDay) {
    requireNotPast(lastDay, change.now, account.timeZone);
    await giveNotices(change, [{ account, lastDay }], {
      origin: 'NOTICE',
      note: null,
      processNumber: departure.processNumber,
    });
  } else if (departure.ended.engagement && isOutsider(account)) {
    throw badInput('lastDay', {
      pt: 'O contrato desta pessoa terminou. Informe até que dia ela fica.',
      en: 'This person’s contract has ended. Give the day until which they stay.',
    });
  }
}

/** Gives back what the departure ended. The worker restores the groups, once the hold is gone. */
export async function reverseDeparture(context: Context, input: Input): Promise<Departure> {
  const reversed = await actOnDeparture(context, 'REVERSE', input.id, async (change, only) => {
    const { account, departure } = only;
    const note = input.isRehearsal ? null : requiredText('note', input.note);
    await movingEnds(change, input, [account], async (change) => {
      await settle(change, [only], 'REVERSED', note);
      await releaseHold(change, account, 'DEPARTURE');
      for (const { restore } of change.features.all('onDeparture'))
        await restore?.(change, account, departure.ended, input.lastDay ?? null);
      await checkRegained(change, account.id);
      await noteReturned(change, departure);
      await endWithoutContract(change, only, input.lastDay ?? null);
    });
  });
  await awaitDirectory(context, reversed.accountId);
  return reversed;
}

async function finalize(change: Change, cases: Case[]): Promise<void> {
  await settle(change, cases, 'FINAL', null);
  if (change.policy.cancelledEntries === 'keep') return;
  const action = change.policy.cancelledEntries === 'move' ? 'ARCHIVE' : 'DELETE';
  await orderEntry(
    change,
    cases.map(({ account }) => account.id),
    { action },
  );
}

export function confirmDepartures(context: Context, ids: string[]): Promise<Departure[]> {
  return actOnDepartures(context, 'CONFIRM', boundedList('ids', ids, MAX_PER_PAGE), finalize);
}

/** Runs when nobody confirmed or reversed these accounts' departures in time. */
export async function finalizeUnconfirmed(permit: Permit, accountIds: string[]): Promise<void> {
  await commit(permit, async (change) => {
    const accounts = await lockAccounts(change, accountIds);
    const departures = await currentDepartures(change, accountIds);
    const due = accounts.flatMap((account) => {
      const departure = departures.get(account.id);
      const isDue =
        departure?.state === 'IN_EFFECT' && departure.finalAt && departure.finalAt <= change.now;
      return isDue ? { account, departure } : [];
    });
    await finalize(change, due);
  });
}
