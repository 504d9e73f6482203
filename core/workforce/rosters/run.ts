import { sql } from 'kysely';
import { accountsById } from '../../identity/accounts/account.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import { actorFor } from '../../identity/roles/actor-for.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can, inPlaceOf } from '../../platform/permissions/scope.ts';
import { isInForce, lockContract, titleOf } from '../contracts/contracts.ts';
import type { Contract } from '../contracts/tables.ts';
import { applyRows, type Applied } from './apply.ts';
import { rowsToRun } from './confirm.ts';
import { rosterEnded } from './events.ts';
import { authorizeRoster, lockRoster } from './rosters.ts';
import { ACTIONABLE, type ComparedRow, type Roster } from './tables.ts';

const ROWS_PER_CHUNK = 200;
/**
 * Kept small: each registration takes a dozen queries, and other registrations wait for the chunk
 * to end.
 */
const ARRIVALS_PER_CHUNK = 25;

const ROLE_LOST: Text = {
  pt: 'Quem confirmou perdeu o papel ou o acesso, e as linhas restantes não foram registradas.',
  en: 'Whoever confirmed it lost the role or their access, and the remaining rows were not recorded.',
};
const CONTRACT_ENDED: Text = {
  pt: 'O contrato terminou, e as linhas restantes não foram registradas.',
  en: 'The contract ended, and the remaining rows were not recorded.',
};

const STOPPED_ON_REQUEST: Text = {
  pt: 'A execução foi interrompida a pedido, e as linhas restantes não foram registradas.',
  en: 'The run was stopped on request, and the remaining rows were not recorded.',
};

/** Waits for the chunk in progress, and leaves the rest undone. Stopping twice does nothing. */
export async function stopRoster(context: Context, id: string): Promise<Roster> {
  const { permit } = await authorizeRoster(context, id);
  return commit(permit, async (change) => {
    const roster = await lockRoster(change, id);
    if (roster.state === 'STOPPED') return roster;
    if (roster.state === 'PREVIEW')
      throw conflict({
        pt: 'Esta planilha não foi confirmada.',
        en: 'This roster has not been confirmed.',
      });
    if (roster.state === 'DONE')
      throw conflict({ pt: 'A execução já terminou.', en: 'The run has finished already.' });
    await end(change, roster, await lockContract(change, roster.contractId), STOPPED_ON_REQUEST);
    return lockRoster(change, id);
  });
}

/** Applies one chunk with its results in one transaction, and schedules the next. */
export async function runChunk(permit: Permit, id: string): Promise<void> {
  const rows = await nextChunk(permit, id);
  // Read the accounts from the directory again: kind and unit decide whom a registrar may change,
  // and the mirror may be stale.
  const ids = rows.flatMap(({ accountId }) => accountId ?? []);
  for (const account of (await accountsById(permit, ids)).values())
    await refreshed(permit, account);

  await commit(permit, async (change) => {
    const roster = await lockRoster(change, id);
    if (roster.state !== 'RUNNING') return;
    const contract = await lockContract(change, roster.contractId);
    const actor = await confirmerOf(change, roster);
    if (!can(actor, 'roster:run', contract)) return end(change, roster, contract, ROLE_LOST);
    if (!isInForce(contract, change.now)) return end(change, roster, contract, CONTRACT_ENDED);

    const results = await applyRows({ ...change, actor }, contract, rows);
    const progress = await storeResults(change, roster, results);
    if (progress.done + progress.refused < rowsToRun(roster)) change.schedule('run-roster', id);
    else await end(change, progress, contract, null);
  });
}

/** The task's lock keeps anyone else from taking the same rows. */
async function nextChunk({ db }: Services, id: string): Promise<ComparedRow[]> {
  const rows = await db
    .selectFrom('rosterRows')
    .selectAll()
    .where('rosterId', '=', id)
    .where('outcome', '=', anyOf(ACTIONABLE))
    .where('result', 'is', null)
    .orderBy('position')
    .limit(ROWS_PER_CHUNK)
    .execute();
  const outcome = rows[0]?.outcome;
  const alike = rows.filter((row) => row.outcome === outcome);
  return outcome === 'NEW' ? alike.slice(0, ARRIVALS_PER_CHUNK) : alike;
}

async function confirmerOf(change: Change, roster: Roster): Promise<Actor> {
  const { confirmedBy, confirmedFrom, confirmedOnBehalfOf } = roster;
  if (!confirmedBy) return change.actor;
  return inPlaceOf(await actorFor(change, confirmedBy, confirmedFrom), confirmedOnBehalfOf);
}

async function storeResults({ db }: Change, roster: Roster, results: Applied[]): Promise<Roster> {
  await sql`
    update roster_rows
    set account_id = new.account_id, result = new.result, result_note = new.result_note
    from ${recordSet('rosterRows', results)} new
    where roster_rows.roster_id = ${roster.id} and roster_rows.position = new.position`.execute(db);
  const done = results.filter(({ result }) => result === 'DONE').length;
  return db
    .updateTable('rosters')
    .set({ done: roster.done + done, refused: roster.refused + results.length - done })
    .where('id', '=', roster.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

async function end(
  change: Change,
  { id, done, refused }: Roster,
  contract: Contract,
  stopReason: Text | null,
): Promise<void> {
  await change.db
    .updateTable('rosters')
    .set({
      state: stopReason ? 'STOPPED' : 'DONE',
      stopReason: stopReason && JSON.stringify(stopReason),
      finishedAt: change.now,
    })
    .where('id', '=', id)
    .execute();
  const detail = { contract: titleOf(contract), done, refused, stopReason };
  change.audit(rosterEnded, contract, detail, id);
}
