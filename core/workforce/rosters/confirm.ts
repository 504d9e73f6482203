import { commit, type Change } from '../../platform/commit.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { titleOf } from '../contracts/contracts.ts';
import type { Contract } from '../contracts/tables.ts';
import { rosterConfirmed } from './events.ts';
import { withoutCells } from './layout.ts';
import { compareNow, readStored } from './preview.ts';
import { openDoubts } from './reading/reading.ts';
import { authorizeRoster, lockRoster } from './rosters.ts';
import { ACTIONABLE, type Roster } from './tables.ts';

interface Confirmation {
  id: string;
  /** That of the preview which the person saw. */
  fingerprint: string;
  /** The number of departures, as the person typed it. */
  typed?: Maybe<string>;
}

const UNANSWERED = {
  pt: 'Há perguntas sobre como ler esta planilha. Responda-as antes de confirmar.',
  en: 'There are questions about how to read this roster. Answer them before you confirm.',
};

export const STALE_PREVIEW = {
  pt: 'Algo mudou depois desta prévia, e nada foi aplicado. Use “Comparar de novo” e confira.',
  en: 'Something changed after this preview, and nothing was applied. Use “Compare again” and check.',
};

/** More than a fifth of the contract, and more than five people: likely the wrong file or sheet. */
export function isMassDeparture({
  counts,
  headcount,
}: Pick<Roster, 'counts' | 'headcount'>): boolean {
  return counts.LEFT > 5 && counts.LEFT * 5 > headcount;
}

export function rowsToRun({ counts }: Roster): number {
  return ACTIONABLE.reduce((sum, outcome) => sum + counts[outcome], 0);
}

/** Starts the run. A second confirmation returns the roster as it is. */
export async function confirmRoster(context: Context, input: Confirmation): Promise<Roster> {
  const { permit, roster: seen } = await authorizeRoster(context, input.id);
  const reading = await readStored(permit, seen.id, seen.layout.choices);
  return commit(permit, async (change) => {
    const { db, now, actor } = change;
    const roster = await lockRoster(change, seen.id);
    if (roster.fingerprint !== input.fingerprint) throw conflict(STALE_PREVIEW);
    if (!reading || roster.state !== 'PREVIEW') return roster;
    if (openDoubts(roster.layout).length > 0) throw conflict(UNANSWERED);
    const { contract, fingerprint } = await compareNow(change, roster, reading);
    if (fingerprint !== roster.fingerprint) throw conflict(STALE_PREVIEW);
    await refuseIfAnotherRuns(change, contract);
    checkIntent(roster, input.typed);

    await db.deleteFrom('rosterFiles').where('rosterId', '=', roster.id).execute();
    const detail = { contract: titleOf(contract), counts: roster.counts };
    change.audit(rosterConfirmed, contract, detail, roster.id);
    change.schedule('run-roster', roster.id);
    return db
      .updateTable('rosters')
      .set({
        state: 'RUNNING',
        layout: JSON.stringify(withoutCells(roster.layout)),
        confirmedBy: actor.person?.id ?? null,
        confirmedOnBehalfOf: actor.onBehalfOf?.id ?? null,
        confirmedFrom: actor.address,
        confirmedAt: now,
      })
      .where('id', '=', roster.id)
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

/** A run's remaining rows are not in the comparison yet. The contract's lock puts confirmations in order. */
async function refuseIfAnotherRuns({ db }: Change, contract: Contract): Promise<void> {
  const running = db
    .selectFrom('rosters')
    .select('id')
    .where('contractId', '=', contract.id)
    .where('state', '=', 'RUNNING');
  if (!(await running.executeTakeFirst())) return;
  throw conflict({
    pt: 'Outra planilha deste contrato está em andamento, e nada desta foi aplicado. Quando ela terminar, use “Comparar de novo” e confira.',
    en: 'Another roster of this contract is running, and nothing of this one was applied. When it ends, use “Compare again” and check.',
  });
}

function checkIntent(roster: Roster, typed: Maybe<string>): void {
  if (rowsToRun(roster) === 0) {
    throw conflict({ pt: 'Esta planilha não altera nada.', en: 'This roster changes nothing.' });
  }
  const leaving = roster.counts.LEFT;
  if (!isMassDeparture(roster) || typed?.replace(/[\s.,]/g, '') === String(leaving)) return;
  throw badInput('typed', {
    pt: `Isto desliga ${leaving} das ${roster.headcount} pessoas do contrato. Para confirmar, digite ${leaving}.`,
    en: `This offboards ${leaving} of the contract’s ${roster.headcount} people. To confirm, type ${leaving}.`,
  });
}
