import { sql } from 'kysely';
import { lockAccounts } from '../accounts/lock.ts';
import { businessDeadline } from '../calendar/business-days.ts';
import { commit, type Change } from '../commit.ts';
import { after } from '../common/clock.ts';
import { idsOf } from '../common/collections.ts';
import type { Services } from '../context.ts';
import { anyOf } from '../database/database.ts';
import type { Permit } from '../permissions/permit.ts';
import { isEnforced } from './enforcement.ts';
import { changeForced, termNotified } from './events.ts';
import { lastDayOf, tellOfStages } from './letters.ts';
import { isDue, standings, standingsOf, type Standing } from './standing.ts';
import { storeStates } from './states.ts';

export const FIRST_REMINDER = { days: 14 };
const SECOND_REMINDER = { days: 3 };
/** Art. 8 §1. */
const BUSINESS_DAYS = 2;
const ACCOUNTS_PER_RUN = 500;

/** The hourly round. With more to do than one run takes, it comes again at once. */
export async function agePasswords(permit: Permit): Promise<void> {
  if (!(await isEnforced(permit))) return;
  const now = permit.clock.now();
  const { query, dueBy, inUse } = await standings(permit);
  const owed = await query
    .clearSelect()
    .select('accounts.id')
    .where(inUse)
    .where(
      sql<boolean>`case coalesce(stage, '')
        when 'FORCED' then false
        when 'NOTIFIED' then change_by <= ${now}
        when 'REMINDED_AGAIN' then ${dueBy(now)}
        when 'REMINDED' then ${dueBy(after(now, SECOND_REMINDER))}
        else ${dueBy(after(now, FIRST_REMINDER))} end`,
    )
    .limit(ACCOUNTS_PER_RUN)
    .execute();
  await commit(permit, async (change) => {
    await advance(change, idsOf(owed));
    if (owed.length === ACCOUNTS_PER_RUN) change.schedule('age-passwords', '');
  });
}

/** Takes each account's password to the stage that its age calls for. */
export async function advance(change: Change, accountIds: string[]): Promise<void> {
  await lockAccounts(change, accountIds);
  const present = [...(await standingsOf(change, accountIds)).values()];
  const unsent = await change.db
    .selectFrom('outbox')
    .select('recipient')
    .where('recipient', '=', anyOf(present.flatMap(({ email }) => email ?? [])))
    .execute();
  const deadlineFrom = deadlines(change);

  const advanced: Standing[] = [];
  for (const standing of present) {
    const isUnsent = unsent.some(({ recipient }) => recipient === standing.email);
    const next = await nextStanding(standing, change.now, isUnsent, deadlineFrom);
    if (next !== standing) advanced.push(next);
  }
  await storeStates(
    change,
    advanced.map((each) => ({ account: each, state: each })),
  );
  const stageOf = new Map(present.map(({ id, stage }) => [id, stage]));
  await announce(
    change,
    advanced.filter(({ id, stage }) => stage !== stageOf.get(id)),
  );
}

async function nextStanding(
  standing: Standing,
  now: Date,
  isUnsent: boolean,
  deadlineFrom: (standing: Standing, notice: Date) => Promise<Date>,
): Promise<Standing> {
  const { stage, notifiedAt, changeBy } = standing;
  if (stage === 'FORCED' || (changeBy && changeBy > now)) return standing;
  if (isDue(standing, now)) {
    // The days count from a notice that has left, and by the calendar as it is now.
    const notice = notifiedAt && !isUnsent ? notifiedAt : now;
    const deadline = await deadlineFrom(standing, notice);
    return {
      ...standing,
      stage: deadline > now ? 'NOTIFIED' : 'FORCED',
      notifiedAt: notice,
      changeBy: deadline,
    };
  }
  const reminder = isDue(standing, after(now, SECOND_REMINDER))
    ? 'REMINDED_AGAIN'
    : isDue(standing, after(now, FIRST_REMINDER))
      ? 'REMINDED'
      : null;
  return reminder === stage
    ? standing
    : { ...standing, stage: reminder, notifiedAt: null, changeBy: null };
}

/** Everyone in a unit who is notified at one instant has the same deadline. */
function deadlines(services: Services): (standing: Standing, notice: Date) => Promise<Date> {
  const known = new Map<string, Date>();
  return async (standing, notice) => {
    const key = `${standing.unitCode} ${notice.getTime()}`;
    const deadline =
      known.get(key) ?? (await businessDeadline(services, standing, notice, BUSINESS_DAYS));
    known.set(key, deadline);
    return deadline;
  };
}

/** For passwords that have just entered their stage. */
export async function announce(change: Change, entered: Standing[]): Promise<void> {
  for (const standing of entered) {
    if (standing.stage === 'NOTIFIED')
      change.audit(termNotified, standing, { changeBy: lastDayOf(standing) });
    if (standing.stage !== 'FORCED') continue;
    change.audit(changeForced, standing, {});
    change.schedule('require-change', standing.id);
  }
  await tellOfStages(
    change,
    entered.filter(({ stage }) => stage),
  );
}

/** Has the directory demand the change too, of the applications that ask it. */
export async function requireChangeInDirectory(
  services: Services,
  accountId: string,
): Promise<void> {
  const standing = (await standingsOf(services, [accountId])).get(accountId);
  if (standing?.stage !== 'FORCED' || !(await isEnforced(services))) return;
  const [entry] = (await services.directory.readAccounts([standing.entryId ?? ''])).values();
  const isSamePassword =
    entry?.passwordChangedAt?.getTime() === standing.passwordChangedAt?.getTime();
  if (entry && isSamePassword) await services.directory.requirePasswordChange(entry);
}
