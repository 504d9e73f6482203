import { lockAccounts } from '../../identity/accounts/lock.ts';
import { businessDeadline } from '../../identity/calendar/business-days.ts';
import type { Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { lastDayOf, tellOfSteps, unsentNotices } from './emails.ts';
import { changeForced, termNotified } from './events.ts';
import { isDue, standingsOf, type Standing } from './standing.ts';
import { storeStates } from './states.ts';

export const FIRST_REMINDER = { days: 14 };
export const SECOND_REMINDER = { days: 3 };
/** Art. 8 §1. */
const BUSINESS_DAYS = 2;

/** Takes each account's password to the step that its age calls for. */
export async function advance(change: Change, accountIds: string[]): Promise<void> {
  await lockAccounts(change, accountIds);
  const present = [...(await standingsOf(change, accountIds)).values()];
  const notified = present.filter(({ step }) => step === 'NOTIFIED');
  const unsent = new Set(notified.length > 0 ? await unsentNotices(change, idsOf(notified)) : []);
  const deadlineFrom = deadlines(change);

  const advanced: Standing[] = [];
  for (const standing of present) {
    const next = await nextStanding(standing, change.now, unsent.has(standing.id), deadlineFrom);
    if (next !== standing) advanced.push(next);
  }
  await storeStates(
    change,
    advanced.map((each) => ({ account: each, state: each })),
  );
  const stepOf = new Map(present.map(({ id, step }) => [id, step]));
  await announce(
    change,
    advanced.filter(({ id, step }) => step !== stepOf.get(id)),
  );
}

async function nextStanding(
  standing: Standing,
  now: Date,
  isUnsent: boolean,
  deadlineFrom: (standing: Standing, notice: Date) => Promise<Date>,
): Promise<Standing> {
  const { step, notifiedAt, changeBy } = standing;
  if (step === 'FORCED' || (changeBy && changeBy > now && !isUnsent)) return standing;
  if (isDue(standing, now)) {
    // The business days count from when the notice was sent. While it is unsent, they restart from
    // now. The deadline is recomputed, in case the calendar has changed.
    const notice = notifiedAt && !isUnsent ? notifiedAt : now;
    const deadline = await deadlineFrom(standing, notice);
    return {
      ...standing,
      step: deadline > now ? 'NOTIFIED' : 'FORCED',
      notifiedAt: notice,
      changeBy: deadline,
    };
  }
  const reminder = isDue(standing, after(now, SECOND_REMINDER))
    ? 'REMINDED_AGAIN'
    : isDue(standing, after(now, FIRST_REMINDER))
      ? 'REMINDED'
      : null;
  return reminder === step
    ? standing
    : { ...standing, step: reminder, notifiedAt: null, changeBy: null };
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

/** For passwords that have just entered their step. */
export async function announce(change: Change, entered: Standing[]): Promise<void> {
  for (const standing of entered) {
    if (standing.step === 'NOTIFIED')
      change.audit(termNotified, standing, { changeBy: lastDayOf(standing) });
    if (standing.step !== 'FORCED') continue;
    change.audit(changeForced, standing, {});
    change.schedule('require-change', standing.id);
  }
  await tellOfSteps(
    change,
    entered.filter(({ step }) => step),
  );
}
