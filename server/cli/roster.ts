import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { badInput, Refusal } from '../../core/platform/common/refusal.ts';
import { verbatim } from '../../core/platform/common/text.ts';
import { readRoster } from '../../core/workforce/rosters/reading/read-roster.ts';
import {
  MAX_ROSTER_BYTES,
  type Reading,
  type ReadingChoices,
  type RosterRow,
} from '../../core/workforce/rosters/reading/reading.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Stops one byte past the limit, which is enough for the reader to refuse the file. */
function load(file: string): Promise<Buffer> {
  return buffer(createReadStream(file, { end: MAX_ROSTER_BYTES })).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw badInput('file', verbatim(`Cannot read ${file}: ${CAUSES[code] ?? message}.`));
    },
  );
}

/** Someone marked as gone, with no day of leaving, would pass for current staff among the rows. */
function goneProblem({ line, lastDay, mark }: RosterRow): { line: number; message: string }[] {
  if (!mark?.gone || (lastDay && !mark.hasTerm)) return [];
  return [{ line, message: `${mark.why.en} The person is not current staff.` }];
}

function asProblem(error: unknown): Pick<Reading, 'rows' | 'problems' | 'doubts'> {
  if (!(error instanceof Refusal)) throw error;
  return {
    rows: [],
    doubts: [],
    problems: [{ line: 1, message: error.text, cpf: null, name: null }],
  };
}

export async function checkRoster(file: string, choices: ReadingChoices): Promise<void> {
  const reading = await load(file)
    .then((bytes) => readRoster(bytes, choices))
    .catch(asProblem);
  const rows = reading.rows
    .filter((row) => goneProblem(row).length === 0)
    .map(({ name, cpf, lastDay }) => ({ name, cpf, lastDay }));
  const problems = [
    ...reading.doubts.map(({ line, question }) => ({ line, message: question.en })),
    ...reading.problems.map(({ line, message }) => ({ line, message: message.en })),
    ...reading.rows.flatMap(goneProblem),
  ].sort((a, b) => a.line - b.line);
  console.log(JSON.stringify({ rows, problems }, null, 2));
  if (problems.length > 0) process.exitCode = 1;
}
