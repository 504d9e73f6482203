import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { keepAnAdmin } from '../../identity/roles/last-admin.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Day } from '../../platform/common/days.ts';
import { columnsOf, recordSet } from '../../platform/database/records.ts';
import { currentDepartures, protocolOf } from './departure.ts';
import { tellHelpdesk } from './emails.ts';
import { departureChanged, departureNotified, departureRepeated } from './events.ts';
import type { Reviewed } from './moves.ts';
import { notByToken } from './objections.ts';
import { scheduleEnds } from './schedule.ts';
import type { Departure, DepartureOrigin } from './tables.ts';
import { takeEffect, takeEffectIfDue } from './take-effect.ts';
import { timingOf } from './timing.ts';

export interface Leaver {
  account: Account;
  /** Null means now. */
  lastDay: Day | null;
  /** For a last day that was known all along: the instant when it ended. */
  dueAt?: Date;
}

/** In the upsert below: nobody but the notice's author has had a hand in it. */
const BY_ITS_AUTHOR = sql`(departures.amended_at is null and departures.notified_by is not distinct from excluded.notified_by)`;

export interface Grounds {
  origin: DepartureOrigin;
  note: string | null;
  processNumber?: string | null;
}

/**
 * Gives notice for locked accounts, or moves the notice that they have. Someone who has left already,
 * or whose notice says the same, is passed over. Returns each account's current notice.
 */
export async function giveNotices(
  change: Change & Pick<Reviewed, 'isRehearsal'>,
  leavers: Leaver[],
  { origin, note, processNumber = null }: Grounds,
): Promise<Map<string, Departure>> {
  const { db, now, actor } = change;
  const accountIds = leavers.map(({ account }) => account.id);
  // The instant decides, even if the worker has not come by yet.
  await takeEffectIfDue(
    change,
    leavers.map(({ account }) => account),
  );
  const earlier = await currentDepartures(change, accountIds);
  const notices = leavers.flatMap(({ account, lastDay, dueAt }) => {
    const onTime = dueAt && { effectiveAt: dueAt, daysLate: 0, immediate: true };
    const { immediate, ...timing } = { ...timingOf(lastDay, now, account.timeZone), ...onTime };
    const old = earlier.get(account.id);
    if (old && (old.state !== 'SCHEDULED' || (!immediate && old.lastDay === lastDay))) return [];
    const objection = old && timing.effectiveAt > old.effectiveAt && notByToken(account, actor);
    if (objection) throw objection;
    const row = {
      ...timing,
      accountId: account.id,
      unitCode: account.unitCode,
      state: 'SCHEDULED',
      origin,
      note,
      processNumber,
      notifiedBy: actor.person?.id ?? null,
      notifiedAt: now,
    };
    return { account, immediate, old, row, dueAt };
  });
  // A number taken from the sequence is not given back, and a preview must not use up protocols.
  const rows = notices.map(({ row }, index) =>
    change.isRehearsal ? { ...row, serial: -1 - index } : row,
  );
  if (!rows[0]) return earlier;
  await keepAnAdmin(
    change,
    notices.flatMap(({ account, immediate, dueAt }) => (immediate && !dueAt ? account : [])),
  );

  const stored = await sql<Departure>`
    insert into departures (${columnsOf(rows[0])}) overriding system value
    select ${columnsOf(rows[0])} from ${recordSet('departures', rows)}
    on conflict (account_id) where is_current do update set
      last_day = excluded.last_day, effective_at = excluded.effective_at,
      days_late = excluded.days_late, note = case when ${BY_ITS_AUTHOR} then coalesce(excluded.note, departures.note) else departures.note end,
      amended_by = case when not ${BY_ITS_AUTHOR} then excluded.notified_by end,
      amended_at = case when not ${BY_ITS_AUTHOR} then excluded.notified_at end,
      amendment_note = case when not ${BY_ITS_AUTHOR} then excluded.note end,
      process_number = coalesce(excluded.process_number, departures.process_number)
    returning *`.execute(db);
  const departures = indexBy(stored.rows, ({ accountId }) => accountId);
  const given = notices.map((notice) => ({
    ...notice,
    departure: departures.get(notice.account.id) as Departure,
  }));
  for (const { account, old, departure } of given) {
    const { id, lastDay, daysLate } = departure;
    const notice = { protocol: protocolOf(departure), note };
    if (old)
      change.audit(departureChanged, account, { ...notice, from: old.lastDay, to: lastDay }, id);
    else
      change.audit(departureNotified, account, { ...notice, lastDay, daysLate, processNumber }, id);
  }

  await takeEffect(
    change,
    given.filter(({ immediate }) => immediate).map(({ account }) => account),
  );
  await scheduleEnds(
    change,
    given.filter(({ immediate }) => !immediate).map(({ account }) => account.id),
  );
  await tellHelpdesk(change, given);
  return currentDepartures(change, accountIds);
}

/** Gives one person's notice. If someone else had given the same, the receipt names both. */
export async function giveNotice(
  change: Change,
  leaver: Leaver,
  grounds: Grounds,
): Promise<Departure> {
  const { account, lastDay } = leaver;
  const old = (await currentDepartures(change, [account.id])).get(account.id);
  const departure = (await giveNotices(change, [leaver], grounds)).get(account.id) as Departure;
  const [by, { note }] = [change.actor.person?.id ?? null, grounds];
  const isRepeat = departure.state === 'SCHEDULED' && old?.lastDay === lastDay;
  if (!isRepeat || by === (old.amendedAt ? old.amendedBy : old.notifiedBy)) return departure;

  change.audit(departureRepeated, account, { protocol: protocolOf(departure), note }, departure.id);
  return change.db
    .updateTable('departures')
    .set({ amendedBy: by, amendedAt: change.now, amendmentNote: note })
    .where('id', '=', departure.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}
