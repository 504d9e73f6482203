import { groupBy, idsOf } from '../../platform/common/collections.ts';
import type { Day } from '../../platform/common/days.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import { fold, sentences, type Text } from '../../platform/common/text.ts';
import { validLastDay } from '../contracts/engage.ts';
import { barOfName } from '../contracts/returns.ts';
import { isSameName, lookalikesAmong, namesAgree, wordsOfName } from '../corrections/likeness.ts';
import { timingOf } from '../departures/timing.ts';
import { endsEarlier, NOTES, noticeGiven } from './notes.ts';
import { isOn, type Known, type Situation } from './situation.ts';
import type { Finding, RosterPurpose, RosterQuestion } from './tables.ts';

type Entry = Pick<Finding, 'line' | 'name' | 'cpf' | 'lastDay'>;
type Verdict = Pick<Finding, 'outcome'> & Partial<Finding>;

/** Says what one line means. The preview asks, and the run asks again just before it acts. */
export type Judge = (purpose: RosterPurpose, entry: Entry) => Finding;

export const BLANK_FINDING = {
  line: null,
  name: null,
  cpf: null,
  accountId: null,
  lastDay: null,
  previousLastDay: null,
  note: null,
  sheetName: null,
  question: null,
  candidateIds: null,
  answered: false,
};

const MAX_OFFERS = 10;

const problem = (note: Text): Verdict => ({ outcome: 'PROBLEM', note });
const same = (note: Text | null): Verdict => ({ outcome: 'SAME', note });

export function judgeIn(situation: Situation): Judge {
  const byCpf = groupBy(situation.people, ({ cpf }) => cpf);
  const lookalikes = lookalikesAmong(
    situation.people.flatMap((person) =>
      person.unrecorded && !person.cpf
        ? { person, name: person.name, handles: person.unrecorded.handles }
        : [],
    ),
  );
  const nameKey = (name: string): string => wordsOfName(name).join(' ');
  const colleagues = new Set(
    situation.people.filter((person) => isOn(situation, person)).map(({ name }) => nameKey(name)),
  );

  /** Names are compared to catch a CPF typed on someone else's line. */
  function isTheirs(name: string, person: Known): boolean {
    return (
      name === person.name ||
      isSameName(name, person.name) ||
      (namesAgree(name, person.name) && !colleagues.has(nameKey(name)))
    );
  }

  /** For a CPF that no account has. A name only ever leads to a question. */
  function whichAccount(name: string, leaves: boolean): Verdict | null {
    const alike = lookalikes(name)
      .map(({ person }) => person)
      .filter((person) => !leaves || isOn(situation, person));
    if (alike.length === 0) return null;
    const offered = alike.filter(({ unrecorded }) => unrecorded?.mayBeMatched).slice(0, MAX_OFFERS);
    return question(
      'ACCOUNT',
      offered,
      offered.length > 0 ? NOTES.lookalike : NOTES.barredLookalike,
    );
  }
  return (purpose, { line, name, cpf, lastDay }) => {
    const entry = { line, name, cpf, lastDay };
    const accounts = byCpf.get(cpf) ?? [];
    const inUse = accounts.filter(({ hasLeft }) => !hasLeft);
    const here = inUse.filter((person) => isOn(situation, person));
    const candidates = here.length > 0 ? here : inUse;
    const person = candidates[0] ?? accounts[0];
    const isPast = !!lastDay && lastDay < situation.today;
    const leaves = purpose === 'DEPARTURES' || (purpose === 'CURRENT_STAFF' && isPast);

    const answered = situation.matches?.get(cpf) === (person?.id ?? null);

    function verdict(): Verdict {
      const asked = !person && !answered && whichAccount(name ?? '', leaves);
      if (asked) return asked;
      if (!person?.inReach) {
        if (leaves) return problem(NOTES.notOnContract);
        return person ? problem(NOTES.outOfReach) : newcomer(situation, entry, null);
      }
      if (candidates.length > 1) return problem(NOTES.severalAccounts);
      // A return has a stricter rule for the name, which no answer lifts.
      const isReturn = person.hasLeft && !leaves;
      if (name && !isReturn && !answered && !isTheirs(name, person))
        return question('NAME', [person], NOTES.otherName);
      const found = leaves
        ? departure(situation, entry, person)
        : presence(situation, entry, person);
      const isOwn = situation.selfIds.includes(person.id) && found.outcome !== 'SAME';
      if (isOwn) return problem(NOTES.self);
      return person.unrecorded ? recordingCpf(found, person) : found;
    }

    const shown = person?.inReach && {
      accountId: person.id,
      name: person.name,
      sheetName: name && name !== person.name ? name : null,
    };
    return { ...BLANK_FINDING, ...entry, answered, ...shown, ...orProblem(verdict) };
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

function question(question: RosterQuestion, candidates: Known[], note: Text): Verdict {
  return { outcome: 'PROBLEM', question, candidateIds: idsOf(candidates), note };
}

/** A line that was matched to an account with no CPF changes that account, if only by its CPF. */
function recordingCpf(found: Verdict, { engagement }: Known): Verdict {
  if (found.outcome === 'PROBLEM') return found;
  const note = sentences(NOTES.recordsCpf, found.note ?? null);
  return found.outcome === 'SAME'
    ? { outcome: 'CHANGED', lastDay: engagement?.lastDay ?? null, note }
    : { ...found, note };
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
