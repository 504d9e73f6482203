import { sql } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { STALE_PREVIEW } from './confirm.ts';
import { alreadyConfirmed, compareAgain } from './preview.ts';
import { authorizeRoster, lockRoster, matchesOf } from './rosters.ts';
import type { ComparedRow, Match, Roster } from './tables.ts';

interface Answers {
  id: string;
  /** That of the preview whose rows are answered. */
  fingerprint: string;
  matches: readonly { position: number; accountId?: Maybe<string> }[];
  /** Takes back every earlier answer. */
  startOver?: Maybe<boolean>;
}

/** Says who the people on some lines are, and compares again. Like any preview, it changes no account. */
export async function matchRosterRows(context: Context, input: Answers): Promise<Roster> {
  const {
    permit,
    roster: { id },
  } = await authorizeRoster(context, input.id);
  await commit(permit, async (change) => {
    const { db } = change;
    const roster = await lockRoster(change, id);
    if (roster.state !== 'PREVIEW') throw alreadyConfirmed();
    if (roster.fingerprint !== input.fingerprint) throw conflict(STALE_PREVIEW);
    const rows = db.selectFrom('rosterRows').selectAll().where('rosterId', '=', id);
    const asked = indexBy(
      await rows.where('question', 'is not', null).execute(),
      ({ position }) => position,
    );
    const fresh = input.matches.map(({ position, accountId }) =>
      matchOf(asked.get(position), accountId ?? null),
    );
    const given = [
      ...fresh.map(({ cpf }) => cpf),
      ...fresh.flatMap(({ accountId }) => accountId ?? []),
    ];
    const answered = new Set(given);
    if (answered.size < given.length) {
      throw badInput('matches', {
        pt: 'Cada linha tem uma só resposta, e cada conta é de uma só linha.',
        en: 'Each line takes one answer, and each account belongs to one line.',
      });
    }
    const earlier = input.startOver ? [] : await matchesOf(change, id);
    const kept = earlier.filter(
      ({ cpf, accountId }) => !answered.has(cpf) && !answered.has(accountId ?? ''),
    );
    await db
      .updateTable('rosterFiles')
      .set({ matches: JSON.stringify([...kept, ...fresh]) })
      .where('rosterId', '=', id)
      .execute();
  });
  return compareAgain(context, id, {});
}

function matchOf(row: ComparedRow | undefined, accountId: string | null): Match {
  const isOffered = accountId
    ? row?.candidateIds?.includes(accountId)
    : row?.question === 'ACCOUNT';
  if (row?.cpf && isOffered)
    return { cpf: row.cpf, name: row.sheetName ?? row.name ?? '', accountId };
  throw badInput('matches', {
    pt: 'Esta resposta não é uma das oferecidas para a linha.',
    en: 'This answer is not one of those offered for the line.',
  });
}

/** How many of each roster's rows ask who someone is, and how many were answered. */
export async function matchCounts(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, { asked: number; answered: number }>> {
  const { rows } = await sql<{ rosterId: string; asked: number; answered: number }>`
    select roster_id, count(question)::int asked, (count(*) filter (where answered))::int answered
    from roster_rows where roster_id = any(${ids}) group by roster_id`.execute(db);
  return indexBy(rows, ({ rosterId }) => rosterId);
}
