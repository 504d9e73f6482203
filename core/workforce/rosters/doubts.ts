import { badInput } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { alreadyConfirmed, answeredMeanwhile, compareAgain } from './preview.ts';
import { FIELDS } from './reading/columns.ts';
import { SHEET } from './reading/reading.ts';
import { authorizeRoster } from './rosters.ts';
import type { Layout, Roster } from './tables.ts';

export interface Reply {
  id: string;
  /** That of the preview on which the questions were seen. */
  fingerprint: string;
  answers: readonly { doubt: string; value: string }[];
}

function checkAnswer({ doubts = [] }: Layout, { doubt, value }: Reply['answers'][number]): void {
  // Any column may be chosen for a field, and the reader checks that it exists.
  if (FIELDS.some((field) => field === doubt)) return;
  if (doubts.find(({ id }) => id === doubt)?.options.some((option) => option.value === value))
    return;
  throw badInput('answers', {
    pt: 'Esta planilha não tem essa pergunta, ou a resposta não está entre as opções.',
    en: 'This roster has no such question, or the answer is not among its options.',
  });
}

/** Reads the file again with these answers, and remembers them for the supplier's layout. */
export async function answerRoster(
  context: Context,
  { id, fingerprint, answers }: Reply,
): Promise<Roster> {
  const { roster } = await authorizeRoster(context, id);
  if (roster.state !== 'PREVIEW') throw alreadyConfirmed();
  if (roster.fingerprint !== fingerprint) throw answeredMeanwhile();
  for (const answer of answers) checkAnswer(roster.layout, answer);
  const { [SHEET]: sheet, ...given } = Object.fromEntries(
    answers.map(({ doubt, value }) => [doubt, value]),
  );
  return compareAgain(context, id, sheet ? { sheet } : { answers: given }, fingerprint);
}
