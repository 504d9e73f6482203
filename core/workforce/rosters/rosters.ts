import { indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { notFound, type Refusal } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { inScope } from '../../platform/permissions/scope.ts';
import type { Failure } from '../../platform/tasks/failure.ts';
import { authorizeContract } from '../contracts/contracts.ts';
import type { Contract } from '../contracts/tables.ts';
import type { ComparedRow, Match, Roster, RosterOutcome, RosterResult } from './tables.ts';

export function noSuchRoster(): Refusal {
  return notFound({
    pt: 'Esta planilha não existe. Uma prévia não confirmada é apagada depois de um dia.',
    en: 'There is no such roster. An unconfirmed preview is deleted after a day.',
  });
}

const selectRoster = ({ db }: Services, id: string) =>
  db.selectFrom('rosters').selectAll().where('id', '=', asId(id));

export async function authorizeRoster(
  context: Context,
  id: string,
): Promise<{ permit: Permit; roster: Roster; contract: Contract }> {
  await authorize(context, 'roster:run');
  const roster = await selectRoster(context, id).executeTakeFirstOrThrow(noSuchRoster);
  return { ...(await authorizeContract(context, 'roster:run', roster.contractId)), roster };
}

/** Lock it before its contract. */
export function lockRoster(change: Services, id: string): Promise<Roster> {
  return selectRoster(change, id).forNoKeyUpdate().executeTakeFirstOrThrow(noSuchRoster);
}

export async function getRoster(context: Context, id: string): Promise<Roster> {
  return (await authorizeRoster(context, id)).roster;
}

export async function listRosters(
  context: Context,
  request: ListRequest<{ contractId: string }>,
): Promise<Page<Roster>> {
  const { db, actor } = await authorize(context, 'roster:run');
  const { contractId } = request.filter ?? {};
  let query = db
    .selectFrom('rosters')
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .selectAll('rosters')
    .where(inScope(actor, 'roster:run', 'contracts.unitCode'))
    .orderBy('createdAt', 'desc')
    .orderBy('rosters.id');
  if (contractId) query = query.where('contractId', '=', asId(contractId));
  return pageOf(db, query, request);
}

export async function listRosterRows(
  context: Context,
  id: string,
  request: ListRequest<{ outcome: RosterOutcome; result: RosterResult; asked: boolean }>,
): Promise<Page<ComparedRow>> {
  const { permit, roster } = await authorizeRoster(context, id);
  const { outcome, result, asked } = request.filter ?? {};
  let query = permit.db
    .selectFrom('rosterRows')
    .selectAll()
    .where('rosterId', '=', roster.id)
    .orderBy('position');
  if (outcome) query = query.where('outcome', '=', outcome);
  if (asked != null) query = query.where('question', asked ? 'is not' : 'is', null);
  if (result) query = query.where('result', '=', result);
  return pageOf(permit.db, query, request);
}

/** Why each run is waiting, if its last try failed. */
export async function runFailures(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, { failure: Failure | null }>> {
  const tasks = db.selectFrom('tasks').select(['subject', 'failure']);
  const runs = tasks.where('kind', '=', 'run-roster').where('subject', '=', anyOf(ids));
  return indexBy(await runs.execute(), ({ subject }) => subject);
}

export async function matchesOf({ db }: Services, id: string): Promise<Match[]> {
  const file = db.selectFrom('rosterFiles').select('matches').where('rosterId', '=', id);
  return (await file.executeTakeFirst())?.matches ?? [];
}
