import { sql } from 'kysely';
import { accountsById, selectAccounts, type Account } from '../../identity/accounts/account.ts';
import { accessWaits, comingEnds } from '../../identity/accounts/ends.ts';
import { recordPrivilege } from '../../identity/accounts/privilege.ts';
import { isUnconfirmed } from '../../identity/roles/after-restore.ts';
import { commit } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { failureOf, isOutage } from '../../platform/tasks/failure.ts';
import type { Failures } from '../../platform/tasks/run.ts';
import { activeHoldsOf } from '../holds/hold.ts';
import { readVerdicts, storeVerdicts } from '../holds/verdicts.ts';
import { locate } from '../standing/standing.ts';
import { openEntry, retireEntry } from './entries.ts';
import { closeEntryOrder, entryOrdersOf, type EntryOrder } from './entry-orders.ts';
import { gateRecordsOf } from './gates.ts';
import { currentGroupOrders } from './group-orders.ts';
import { concernsGroups } from './group-plan.ts';
import { reconcileGroups } from './groups.ts';
import type { Intent } from './plan.ts';
import { reconcileRestrictions } from './restrictions.ts';
import { withheldAmong } from './withheld.ts';

interface Case {
  account: Account;
  intent: Intent;
  order: EntryOrder | undefined;
  entry: AccountEntry | undefined;
  isWithheld: boolean;
}

/**
 * Brings the directory to what PostgreSQL says about these accounts, whose locks the caller holds.
 * It reads both anew, so it can be repeated, or cut off at any point.
 */
export async function reconcile(permit: Permit, accountIds: string[]): Promise<Failures> {
  const readAt = permit.clock.now();
  const all = await readCases(permit, accountIds);
  const failures: Failures = new Map();
  for (const { account, entry, isWithheld } of all) {
    if (isWithheld) failures.set(account.id, { fault: 'RESTORED', diagnostic: '' });
    if (entry?.isProtected) failures.set(account.id, { fault: 'PROTECTED', diagnostic: entry.dn });
  }
  const cases = all.filter(({ account }) => !failures.has(account.id));

  /** One account's failure does not stop the others, unless the directory is down. */
  async function attempt({ account }: Case, step: () => Promise<void>): Promise<void> {
    await step().catch((error: unknown) => {
      if (isOutage(failureOf(error))) throw error;
      permit.log.warn({ err: error, account: account.id }, 'Could not change an entry');
      failures.set(account.id, failureOf(error));
    });
  }

  for (const each of cases) {
    const { account, order } = each;
    if (order?.action !== 'OPEN') continue;
    await attempt(
      each,
      async () => void (each.entry = await openEntry(permit, account, each.entry, order)),
    );
  }

  for (const [id, failure] of await reconcileRestrictions(permit, cases, readAt))
    failures.set(id, failure);
  await settleGroups(permit, cases, failures).catch((error: unknown) => {
    // The receipts above stand, and keep the cause that each already has.
    for (const id of accountIds) failures.set(id, failures.get(id) ?? failureOf(error));
    permit.log.warn({ err: error }, 'Could not change groups');
  });

  for (const each of cases) {
    const { account, entry, order } = each;
    if (!order || failures.has(account.id)) continue;
    await attempt(each, async () => {
      if (entry && order.action !== 'OPEN' && departureOf(each))
        await retireEntry(permit, account, entry, order);
      await closeEntryOrder(permit, order);
    });
  }
  return failures;
}

/** Whether an account has anything but holds. Most that are blocked have not, which saves five reads. */
const HAS_MORE = sql<boolean>`(${isUnconfirmed}
  or exists (select from entry_orders where account_id = accounts.id)
  or exists (select from gates where account_id = accounts.id)
  or exists (select from access_ends where account_id = accounts.id)
  or exists (select from access_waits where account_id = accounts.id))`;

/** The cases come in the order of `accountIds`. */
async function readCases(permit: Permit, accountIds: string[]): Promise<Case[]> {
  const found = await selectAccounts(permit)
    .select(HAS_MORE.as('hasMore'))
    .where('accounts.id', '=', anyOf(accountIds))
    .execute();
  const withMore = idsOf(found.filter(({ hasMore }) => hasMore));
  const readMore = <Value>(
    read: (services: Services, ids: string[]) => Promise<Map<string, Value>>,
  ): Promise<Map<string, Value>> =>
    withMore.length > 0 ? read(permit, withMore) : Promise.resolve(new Map<string, Value>());
  // Orders first: one that comes with a hold, or with its release, is then never seen without it.
  const orders = await readMore(entryOrdersOf);
  const byId =
    orders.size > 0 ? await accountsById(permit, accountIds) : indexBy(found, ({ id }) => id);
  const accounts = accountIds.flatMap((id): Account | [] => byId.get(id) ?? []);
  const [people, ends, waits, holds, records, withheld] = await Promise.all([
    locate(permit, accounts),
    readMore(comingEnds),
    readMore(accessWaits),
    activeHoldsOf(permit, accountIds),
    readMore(gateRecordsOf),
    withMore.length > 0 ? withheldAmong(permit, withMore) : ([] as string[]),
  ]);
  // Finding an entry that was made again restarts the holds' proof, and changes the gate's record.
  const renewed = people.some(({ account, entry }) => entry && entry.id !== account.entryId);
  if (renewed) return readCases(permit, accountIds);
  return people.map(({ account, entry }) => {
    const { id } = account;
    const [end, closedFrom] = [ends.get(id), waits.get(id)?.closedFrom];
    const isEarly = !!closedFrom && closedFrom <= permit.clock.now();
    // A gap between two contracts is written as an end, so it starts even if Guarita is down.
    const endsAt = closedFrom && end && closedFrom < end ? closedFrom : end;
    const intent = { holds: holds.get(id) ?? [], record: records.get(id), endsAt, isEarly };
    return { account, intent, order: orders.get(id), entry, isWithheld: withheld.includes(id) };
  });
}

function departureOf({ intent }: Case): string | undefined {
  return intent.holds.find(({ kind }) => kind === 'DEPARTURE')?.id;
}

async function settleGroups(permit: Permit, cases: Case[], failures: Failures): Promise<void> {
  const orders = await currentGroupOrders(
    permit,
    cases.map(({ account }) => account.id),
  );
  const [receipts] = permit.features.all('departureReceipts');
  const departed = cases.filter(departureOf).map(({ account }) => account.id);
  const enforced = departed.length > 0 ? await receipts?.enforcedAmong(permit, departed) : [];
  // Before a departure takes away the groups that show it.
  const newlyHeld = cases.filter((each) =>
    departureOf(each)
      ? !enforced?.includes(each.account.id)
      : each.intent.holds.some(({ proof }) => !proof),
  );
  await recordPrivilege(
    permit,
    newlyHeld.flatMap(({ entry }) => entry ?? []),
  );

  const groupCases = cases.flatMap((each) => {
    const { account, entry, order } = each;
    const intent = {
      departed: !!departureOf(each),
      fresh: !!order?.fresh,
      orders: orders.get(account.id) ?? [],
    };
    const wasStripped = !!enforced?.includes(account.id);
    return concernsGroups(intent) ? { account, entry, intent, wasStripped } : [];
  });
  const stuck = await reconcileGroups(permit, groupCases);
  for (const [id, [first]] of stuck)
    if (first && !failures.has(id)) failures.set(id, first.failure);

  await recordVerdicts(
    permit,
    cases.filter(({ intent }) => intent.holds.length > 0),
    failures,
  );
  await receipts?.record(
    permit,
    cases.flatMap((each) => {
      const [accountId, holdId] = [each.account.id, departureOf(each)];
      return holdId ? { accountId, holdId, stuck: stuck.get(accountId) ?? [] } : [];
    }),
  );
}

/** Reads what each held person can still do, now that all that could be written has been. */
async function recordVerdicts(permit: Permit, cases: Case[], failures: Failures): Promise<void> {
  if (cases.length === 0) return;
  const accounts = cases.map(({ account }) => account);
  const [holds, people] = await Promise.all([
    activeHoldsOf(permit, idsOf(accounts)),
    locate(permit, accounts),
  ]);
  // A hold placed since this run began has its own run coming.
  const seen = new Set(idsOf(cases.flatMap(({ intent }) => intent.holds)));
  const readings = await readVerdicts(
    permit,
    people.map(({ account, entry }) => ({
      account,
      entry,
      holds: (holds.get(account.id) ?? []).filter(({ id }) => seen.has(id)),
      writeFailure: failures.get(account.id),
    })),
  );
  await commit(permit, (change) => storeVerdicts(change, readings));
}
