import { isValidCpf } from '@brazilian-utils/brazilian-utils';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import { fold, sentences, type Text } from '../../platform/common/text.ts';
import { BLANK_FINDING, judgeIn, type Judge } from './judge.ts';
import { judgeMarked } from './marked.ts';
import { mayBeOnLine, NOTES } from './notes.ts';
import type { Reading } from './reading/reading.ts';
import { isOn, type Known, type Situation } from './situation.ts';
import { OUTCOMES, type Finding, type RosterPurpose } from './tables.ts';

type Lines = Pick<Reading, 'rows' | 'problems'>;

const givenName = (name: string): string => fold(name).replace(/ .*/, '');

function problem(about: Partial<Finding>, note: Text): Finding {
  return { ...BLANK_FINDING, ...about, outcome: 'PROBLEM', note };
}

/** One finding per line, and for a staff list one per person on the contract whom no row names. */
export function compare(purpose: RosterPurpose, lines: Lines, situation: Situation): Finding[] {
  const { rows, problems } = lines;
  const judge = judgeIn(situation);
  const listed = groupBy(rows, ({ cpf }): string | null => cpf);
  const troubled = new Set(problems.map(({ cpf }) => cpf));
  const unlisted = situation.people
    .filter((person) => isOn(situation, person) && !person.hasLeft && !listed.has(person.cpf))
    .sort((a, b) => a.name.localeCompare(b.name, 'pt') || a.id.localeCompare(b.id));
  const namesakes = new Set(
    unlisted
      .filter(({ cpf, inReach }) => inReach && cpf && purpose === 'CURRENT_STAFF')
      .map(({ name }) => fold(name)),
  );

  const ofRows = rows.map((row) => {
    if (listed.get(row.cpf)?.[0] !== row) return problem(row, NOTES.repeated);
    const finding = judgeMarked(judge, purpose, row, situation.today);
    // Another line with this CPF could not be read. It may have the right last day, so do not
    // offboard on this one.
    if (finding.outcome === 'LEFT' && troubled.has(row.cpf)) return problem(row, NOTES.repeated);
    const isNamesake =
      finding.outcome === 'NEW' && !finding.answered && namesakes.has(fold(row.name));
    return isNamesake ? problem(row, NOTES.namesake) : finding;
  });
  const ofProblems = problems.map(({ line, name, cpf, message }) =>
    problem({ line, name, cpf }, message),
  );
  const ofLines = [...ofRows, ...ofProblems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const ofAbsent = purpose === 'CURRENT_STAFF' ? absences(unlisted, ofLines, lines, judge) : [];
  const byOutcome = groupBy([...ofLines, ...ofAbsent], ({ outcome }) => outcome);
  return OUTCOMES.flatMap((outcome) => byOutcome.get(outcome) ?? []);
}

/**
 * Findings for people on the contract whom no row lists. Someone counts as having left only if no
 * problem line could be about them.
 */
function absences(unlisted: Known[], ofLines: Finding[], lines: Lines, judge: Judge): Finding[] {
  const failed = new Set(
    ofLines.flatMap(({ outcome, line }) => (outcome === 'PROBLEM' ? line : [])),
  );
  const doubtful = [...lines.problems, ...lines.rows.filter(({ line }) => failed.has(line))];
  const byCpf = indexBy(doubtful, ({ cpf }) => cpf);
  const byName = indexBy(doubtful, ({ name }) => fold(name ?? ''));
  // Match unreadable lines by given name too: even a valid CPF on one may come from another column,
  // such as the supervisor's.
  const misnamed = ofLines.flatMap(({ question, line, sheetName }) =>
    question === 'NAME' ? { line, name: sheetName } : [],
  );
  const byGivenName = indexBy([...lines.problems, ...misnamed], ({ name }) =>
    givenName(name ?? ''),
  );
  const names = new Set(unlisted.map(({ name }) => fold(name)));
  // A problem line with no valid CPF, and no exact name of an unlisted person, could be about
  // anyone.
  const anyones = lines.problems.find(
    ({ cpf, name }) => !(cpf && isValidCpf(cpf)) && !(name && names.has(fold(name))),
  );

  // A sheet in which everyone is marked as gone says nothing of the others.
  const listsStaff = lines.rows.some(({ mark }) => !mark?.gone);
  return unlisted.map(({ id, name, cpf, inReach }) => {
    if (!inReach) return problem({}, NOTES.beyondContract);
    const about = { accountId: id, name, cpf };
    if (!cpf) return problem(about, NOTES.noCpf);
    if (!listsStaff) return problem(about, NOTES.nothingRead);
    const theirs = byCpf.get(cpf) ?? byName.get(fold(name)) ?? byGivenName.get(givenName(name));
    const line = (theirs ?? anyones)?.line;
    if (line != null) return problem(about, mayBeOnLine(line));
    const finding = judge('DEPARTURES', { line: null, name: null, cpf, lastDay: null });
    return { ...finding, ...about, answered: false, note: sentences(NOTES.absent, finding.note) };
  });
}
