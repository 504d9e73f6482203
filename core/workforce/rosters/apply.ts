import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { lockRegistration } from '../../identity/accounts/logins.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import { engage } from '../contracts/engage.ts';
import { admit, hasLeft } from '../contracts/register.ts';
import type { Contract } from '../contracts/tables.ts';
import { cpfOf, recordCpf } from '../corrections/correct.ts';
import { protocolOf } from '../departures/departure.ts';
import { giveNotices } from '../departures/notices.ts';
import { judgeIn } from './judge.ts';
import { NOTES } from './notes.ts';
import { situationOf } from './situation.ts';
import type { ComparedRow } from './tables.ts';

export type Applied = Pick<ComparedRow, 'position' | 'accountId' | 'result' | 'resultNote'>;

const done = ({ position }: ComparedRow, { id }: Account, resultNote: Text | null): Applied => ({
  position,
  accountId: id,
  result: 'DONE',
  resultNote,
});

const refused = ({ position, accountId }: ComparedRow, resultNote: Text): Applied => ({
  position,
  accountId,
  result: 'REFUSED',
  resultNote,
});

/**
 * Applies the confirmed rows to a locked contract. Each row is judged again first, and refused if
 * its outcome has changed since the preview.
 */
export async function applyRows(
  change: Change,
  contract: Contract,
  rows: ComparedRow[],
): Promise<Applied[]> {
  if (rows.some(({ outcome, answered }) => outcome === 'NEW' || answered))
    await lockRegistration(change);
  const ids = rows.flatMap(({ accountId }) => accountId ?? []);
  const accounts = indexBy(await lockAccounts(change, ids), ({ id }): string | null => id);
  const cpfs = rows.flatMap(({ cpf }) => cpf ?? []);
  const judge = judgeIn(
    await situationOf(
      change,
      contract,
      cpfs,
      [],
      rows.filter(({ answered }) => answered),
    ),
  );

  const results: Applied[] = [];
  const leaving = [];
  const staying = [];
  for (const row of rows) {
    const present = judge(row.outcome === 'LEFT' ? 'DEPARTURES' : 'ARRIVALS', row);
    const account = accounts.get(row.accountId);
    const { lastDay } = row;
    if (present.outcome !== row.outcome || present.accountId !== row.accountId) {
      results.push(refused(row, sentences(NOTES.overtaken, present.note)));
      continue;
    }
    const refusal = account && !cpfOf(account) && (await giveCpf(change, row, account));
    if (refusal) results.push(refusal);
    else if (!account || hasLeft(account))
      results.push(await register(change, contract, row, account));
    else if (row.outcome === 'LEFT') leaving.push({ row, account, lastDay });
    // Only the CPF was new.
    else if (present.outcome === 'CHANGED' && !present.previousLastDay)
      results.push(done(row, account, null));
    else staying.push({ row, account, lastDay: lastDay ?? contract.endsOn });
  }

  await engage(change, contract, staying);
  for (const { row, account } of staying) results.push(done(row, account, null));
  // Together, so that helpdesk gets one email for them all.
  const notices = await giveNotices(change, leaving, { origin: 'ROSTER', note: null });
  for (const { row, account } of leaving) {
    const notice = notices.get(account.id);
    const protocol = notice && protocolOf(notice);
    results.push(done(row, account, { pt: `Protocolo ${protocol}.`, en: `Protocol ${protocol}.` }));
  }
  return results;
}

/** Null if the CPF was recorded. */
async function giveCpf(change: Change, row: ComparedRow, { id }: Account): Promise<Applied | null> {
  try {
    await recordCpf(change, id, row.cpf ?? '');
    return null;
  } catch (error) {
    if (error instanceof Refusal) return refused(row, error.text);
    throw error;
  }
}

async function register(
  change: Change,
  contract: Contract,
  row: ComparedRow,
  former: Account | undefined,
): Promise<Applied> {
  const person = {
    name: row.name ?? '',
    cpf: row.cpf ?? '',
    lastDay: row.lastDay,
    kind: former?.kind,
    // The line was judged a moment ago, lookalikes included.
    isAnotherPerson: true,
  };
  try {
    const { account } = await allOrNothing(change, (part) => admit(part, contract, person));
    return done(row, account, { pt: 'Conta cadastrada.', en: 'Account registered.' });
  } catch (error) {
    if (error instanceof Refusal) return refused(row, error.text);
    throw error;
  }
}

/**
 * Runs a part of a change that may be refused on its own. If it is, it leaves no row, event or task
 * behind.
 */
async function allOrNothing<Result>(
  change: Change,
  work: (part: Change) => Promise<Result>,
): Promise<Result> {
  const deferred: (() => void)[] = [];
  await sql`savepoint part`.execute(change.db);
  try {
    const result = await work({
      ...change,
      audit(this: Change, type, subject, detail, recordId) {
        const { actor } = this;
        deferred.push(() => ({ ...change, actor }).audit(type, subject, detail, recordId));
      },
      schedule: (...task) => void deferred.push(() => change.schedule(...task)),
    });
    await sql`release savepoint part`.execute(change.db);
    for (const step of deferred) step();
    return result;
  } catch (error) {
    await sql`rollback to savepoint part`.execute(change.db);
    throw error;
  }
}
