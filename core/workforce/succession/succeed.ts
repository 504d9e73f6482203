import { sql } from 'kysely';
import { activeHoldsOf } from '../../enforcement/holds/hold.ts';
import { placeHolds, releaseHold } from '../../enforcement/holds/place.ts';
import {
  dropGateRecords,
  gateRecordsOf,
  storeGateRecords,
} from '../../enforcement/reconcile/gates.ts';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { storeEntries } from '../../identity/accounts/mirror.ts';
import type { Change } from '../../platform/commit.ts';
import { isViolation } from '../../platform/database/constraints.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { currentDepartures } from '../departures/departure.ts';
import { scheduleEnds } from '../departures/schedule.ts';
import { takeEffectIfDue } from '../departures/take-effect.ts';
import { accountSucceeded } from './events.ts';

/** An account, with the entry that it has now. */
export type Successor = Account & { entry: AccountEntry };

/**
 * Has a person's holds, notice and contract apply to their new entry. Both accounts are locked. If
 * nothing has happened to the new account yet, the old one takes its entry, and keeps its own history.
 */
export async function succeed(
  change: Change,
  former: Account,
  successor: Successor,
): Promise<void> {
  const { db, now } = change;
  await db
    .updateTable('successions')
    .set({ state: 'OBSOLETE', decidedAt: now })
    .where('formerId', '=', former.id)
    .where('state', '=', 'OPEN')
    .execute();

  const isAbsorbed = await dropIfUnused(change, successor);
  const id = isAbsorbed ? former.id : successor.id;
  await carryGate(change, former, id, successor.entry);
  await (isAbsorbed ? takeEntry(change, former, successor) : handOver(change, former, successor));

  const account = await requireAccount(change, id);
  change.audit(accountSucceeded, account, { dn: account.dn });
  await scheduleEnds(change, [id]);
  if (account.holdKinds.length > 0) change.schedule('reconcile-at-once', id);
}

/** Deletes the account's row, unless the trail or any record points to it. */
async function dropIfUnused({ db }: Change, { id }: Account): Promise<boolean> {
  await sql`savepoint unused`.execute(db);
  try {
    // `endVanished` gave the old account these same orders.
    await db
      .deleteFrom('groupOrders')
      .where('accountId', '=', id)
      .where('wanted', '=', false)
      .execute();
    const { rows } = await sql`
      delete from accounts where id = ${id} and not exists (select from audit_events where subject_id = ${id})
      returning id`.execute(db);
    if (rows.length > 0) return true;
  } catch (error) {
    if (!isViolation(error, 'reference')) throw error;
  }
  await sql`rollback to savepoint unused`.execute(db);
  return false;
}

/** An entry added from a copy may carry what Guarita wrote on the old one, which is still Guarita's to undo. */
async function carryGate(
  change: Change,
  former: Account,
  heirId: string,
  { gate }: AccountEntry,
): Promise<void> {
  const records = await gateRecordsOf(change, [former.id, heirId]);
  const record = records.get(former.id);
  if (!record || (heirId !== former.id && records.has(heirId))) return;
  await dropGateRecords(change, [former.id]);
  const isOurs = (key: string): boolean =>
    gate[key] != null && record.ours.some((ours) => ours[key] === gate[key]);
  if (!Object.keys(gate).some(isOurs)) return;
  const found = Object.fromEntries(
    Object.entries(gate).map(([key, value]) => [
      key,
      isOurs(key) ? (record.found[key] ?? null) : value,
    ]),
  );
  await storeGateRecords(change, [{ ...record, accountId: heirId, found }]);
}

async function takeEntry(
  change: Change,
  { id }: Account,
  { entry, kind, observedAt }: Successor,
): Promise<void> {
  const { db } = change;
  // A registrar's activation and placement were for the old entry, and must not reach this one.
  await db
    .updateTable('accounts')
    .set({
      entryId: entry.id,
      fingerprint: '',
      observedAt,
      vanishedAt: null,
      awaitsActivation: false,
    })
    .where('id', '=', id)
    .execute();
  await db
    .deleteFrom('entryOrders')
    .where('accountId', '=', id)
    .where('kind', '<>', kind)
    .execute();
  await db.deleteFrom('oneTimeCodes').where('accountId', '=', id).execute();

  // With no proof, each hold is applied again, and all but a suspension replace the password.
  await sql`
    with restarted as (
      update holds set state = 'RECORDED', proof = null, diagnostic = null, verdict = null, checked_at = null
      where account_id = ${id} and released_at is null returning id
    )
    delete from hold_replicas where hold_id in (select id from restarted)`.execute(db);
  await storeEntries(change, [entry], observedAt);
}

/** The new account has records of its own, which it keeps. The old one points to it from now on. */
async function handOver(change: Change, former: Account, successor: Account): Promise<void> {
  const { db } = change;
  const { id } = successor;
  await db
    .updateTable('accounts')
    .set({ succeededBy: id })
    .where((eb) => eb('id', '=', former.id).or('succeededBy', '=', former.id))
    .execute();
  await db.deleteFrom('entryOrders').where('accountId', '=', former.id).execute();

  await sql`
    update engagements set account_id = ${id}
    where account_id = ${former.id} and ended_at is null and ${!successor.holdKinds.includes('DEPARTURE')}
      and not exists (select from engagements where account_id = ${id} and ended_at is null)`.execute(
    db,
  );
  await sql`update engagements set ended_at = ${change.now} where account_id = ${former.id} and ended_at is null`.execute(
    db,
  );

  const holds = (await activeHoldsOf(change, [former.id])).get(former.id) ?? [];
  for (const { kind, reason, note } of holds.filter((hold) => hold.kind !== 'DEPARTURE')) {
    await placeHolds(change, [successor], { kind, reason, note });
    await releaseHold(change, former, kind);
  }
  await handOverNotice(change, former, successor);
  if (holds.some(({ privileged }) => privileged))
    await db
      .updateTable('holds')
      .set({ privileged: true })
      .where('accountId', '=', id)
      .where('releasedAt', 'is', null)
      .execute();
}

/** Of two notices, the one that ends access sooner counts. */
async function handOverNotice(change: Change, former: Account, successor: Account): Promise<void> {
  const notices = await currentDepartures(change, [former.id, successor.id]);
  const [notice, own] = [notices.get(former.id), notices.get(successor.id)];
  if (!notice) return;
  const departures = change.db.updateTable('departures');
  const { lastDay, effectiveAt, ended } = notice;
  if (!own) {
    await departures
      .set({
        accountId: successor.id,
        state: 'SCHEDULED',
        holdId: null,
        enforcedAt: null,
        settledAt: null,
        settledBy: null,
      })
      .where('id', '=', notice.id)
      .execute();
    await releaseHold(change, former, 'DEPARTURE');
    // The old entry's groups are not the new one's to get back.
    await change.db
      .deleteFrom('groupOrders')
      .where('accountId', '=', former.id)
      .where('wanted', '=', true)
      .execute();
  } else if (own.state === 'SCHEDULED' && effectiveAt < own.effectiveAt) {
    await departures.set({ lastDay, effectiveAt }).where('id', '=', own.id).execute();
  }
  await takeEffectIfDue(change, [successor]);
  if (!own && ended.engagement)
    await departures
      .set({ ended: sql`${JSON.stringify({ engagement: ended.engagement })}::jsonb || ended` })
      .where('id', '=', notice.id)
      .execute();
}
