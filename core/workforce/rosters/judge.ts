import { groupBy } from '../../platform/common/collections.ts';
import type { Day } from '../../platform/common/days.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import { fold, type Text } from '../../platform/common/text.ts';
import { validLastDay } from '../contracts/engage.ts';
import { barOfName } from '../contracts/returns.ts';
import { timingOf } from '../departures/timing.ts';
import { endsEarlier, NOTES, noticeGiven, otherName } from './notes.ts';
import { isOn, type Known, type Situation } from './situation.ts';
import type { Finding, RosterPurpose } from './tables.ts';

type Entry = Pick<Finding, 'line' | 'name' | 'cpf' | 'lastDay'>;
type Verdict = Pick<Finding, 'outcome'> & Partial<Finding>;

/** Says what one line means. The preview asks, and the run asks again just before it acts. */
export type Judge = (purpose: RosterPurpose, entry: Entry) => Finding;

const problem = (note: Text): Verdict => ({ outcome: 'PROBLEM', note });
const same = (note: Text | null): Verdict => ({ outcome: 'SAME', note });

export function judgeIn(situation: Situation): Judge {
  const byCpf = groupBy(situation.people, ({ cpf }) => cpf);
  return (purpose, { line, name, cpf, lastDay }) => {
    const entry = { line, name, cpf, lastDay };
    const accounts = byCpf.get(cpf) ?? [];
    const inUse = accounts.filter(({ hasLeft }) => !hasLeft);
    const here = inUse.filter((person) => isOn(situation, person));
    const candidates = here.length > 0 ? here : inUse;
    const person = candidates[0] ?? accounts[0];
    const isPast = !!lastDay && lastDay < situation.today;
    const leaves = purpose === 'DEPARTURES' || (purpose === 'CURRENT_STAFF' && isPast);

    function verdict(): Verdict {
      if (!person?.inReach) {
        if (leaves) return problem(NOTES.notOnContract);
        return person ? problem(NOTES.outOfReach) : newcomer(situation, entry, null);
      }
      if (candidates.length > 1) return problem(NOTES.severalAccounts);
      if (name && !shareAWord(name, person.name)) return problem(otherName(name));
      const found = leaves
        ? departure(situation, entry, person)
        : presence(situation, entry, person);
      const isOwn = situation.selfIds.includes(person.id) && found.outcome !== 'SAME';
      return isOwn ? problem(NOTES.self) : found;
    }

    const blank = { accountId: null, previousLastDay: null, note: null };
    const shown = person?.inReach && { accountId: person.id, name: person.name };
    return { ...entry, ...blank, ...shown, ...orProblem(verdict) };
  };
}

function orProblem(verdict: () => Verdict): Verdict {
  try {
    return verdict();
  } catch (error) {
    if (error instanceof Refusal) return problem(error.text);
    throw error;
  }
}

/**
 * People are matched by CPF, never by name. Names are compared only to catch a CPF typed on someone
 * else's line.
 */
function shareAWord(one: string, other: string): boolean {
  const wordsOf = (name: string): string[] =>
    fold(name)
      .split(/\P{L}+/u)
      .filter((word) => !/^(d[aeo]s?|.?)$/.test(word));
  return fold(one) === fold(other) || wordsOf(one).some((word) => wordsOf(other).includes(word));
}

function lastDayOn({ contract, now, timeZone, today }: Situation, lastDay: Day | null): Day {
  const day = lastDay ?? contract.endsOn;
  // Time zones are slow to work with, and most of 50,000 lines need none.
  if (day >= today && day <= contract.endsOn) return day;
  return validLastDay(contract, day, now, timeZone);
}

function newcomer(situation: Situation, { name, lastDay }: Entry, note: Text | null): Verdict {
  if (!note && !/[a-z]/.test(fold(name ?? ''))) return problem(NOTES.nameless);
  return { outcome: 'NEW', lastDay: lastDayOn(situation, lastDay), note };
}

function departure(situation: Situation, { lastDay }: Entry, person: Known): Verdict {
  const { engagement, notice } = person;
  if (person.hasLeft) return same(NOTES.alreadyLeft);
  if (!engagement || !isOn(situation, person)) return problem(NOTES.notOnContract);
  if (lastDay && lastDay > engagement.lastDay) return same(endsEarlier(engagement.lastDay));
  if (notice?.lastDay === lastDay) return same(noticeGiven(notice.lastDay));
  if (lastDay) timingOf(lastDay, situation.now, situation.timeZone);
  const previousLastDay = (notice ?? engagement).lastDay;
  return { outcome: 'LEFT', previousLastDay, note: notice && noticeGiven(notice.lastDay) };
}

function presence(situation: Situation, entry: Entry, person: Known): Verdict {
  const { engagement, notice } = person;
  const { lastDay } = entry;
  if (person.hasLeft) {
    const bar = person.barToReturn ?? barOfName(entry.name, person.name);
    return bar ? problem(bar) : newcomer(situation, entry, NOTES.returning);
  }
  if (engagement && !isOn(situation, person)) return problem(NOTES.otherContract);
  if (notice) {
    const agrees = engagement && [null, notice.lastDay, engagement.lastDay].includes(lastDay);
    return (agrees ? same : problem)(noticeGiven(notice.lastDay));
  }
  if (!engagement) return newcomer(situation, entry, NOTES.attached);
  if (!lastDay || lastDay === engagement.lastDay) {
    return { outcome: 'SAME', lastDay: engagement.lastDay };
  }
  const previousLastDay = engagement.lastDay;
  return { outcome: 'CHANGED', lastDay: lastDayOn(situation, lastDay), previousLastDay };
}
