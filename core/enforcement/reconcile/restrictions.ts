import { isDeepStrictEqual } from 'node:util';
import pLimit from 'p-limit';
import type { Account } from '../../identity/accounts/account.ts';
import { markRemoved, storeEntries } from '../../identity/accounts/mirror.ts';
import { commit } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { callsAtOnce } from '../../platform/directory/overlap.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { isOutage, type Failure } from '../../platform/tasks/failure.ts';
import type { Failures } from '../../platform/tasks/run.ts';
import { noteDiscarded } from '../holds/discarded.ts';
import { completePlan, writeGate, type Progress } from './apply.ts';
import { dropGateRecords, storeGateRecords, type GateRecord } from './gates.ts';
import { planFor, recordAfter, recordBefore, type Intent, type Plan } from './plan.ts';
import { reportLifted, updateReceipts } from './receipts.ts';

interface Case {
  account: Account;
  intent: Intent;
  plan: Plan;
  progress: Progress;
}

/** Gives each entry, read at `readAt`, the gate and the password that its holds and its end demand. */
export async function reconcileRestrictions(
  permit: Permit,
  accounts: { account: Account; intent: Intent; entry: AccountEntry | undefined }[],
  readAt: Date,
): Promise<Failures> {
  const cases = accounts.flatMap(({ account, intent, entry }): Case[] => {
    const plan = entry && planFor(intent, entry.gate, permit.directory.restrictGate);
    return plan ? [{ account, intent, plan, progress: { entry, readAt } }] : [];
  });
  const gone = accounts.filter(({ entry }) => !entry);

  await recordIntentions(permit, cases);
  const failures = await applyAll(permit, cases);
  await recordOutcomes(permit, cases);
  await recordGone(permit, gone, readAt);
  return failures;
}

/** What was found is stored before anything is overwritten, so a crash loses nothing. */
async function recordIntentions(permit: Permit, cases: Case[]): Promise<void> {
  const records = cases.flatMap(({ account, intent: { record }, plan }): GateRecord[] => {
    const intended = recordBefore(record, plan);
    if (!intended) return [];
    const next = { accountId: account.id, ...intended };
    return isDeepStrictEqual(next, record) ? [] : [next];
  });
  await storeGateRecords(permit, records);
  // An entry that was thought gone has turned up, so that proof no longer holds.
  const reappeared = cases
    .flatMap(({ intent }) => intent.holds)
    .filter(({ proof }) => proof === 'ENTRY_GONE');
  if (reappeared.length > 0)
    await permit.db
      .updateTable('holds')
      .set({ state: 'RECORDED', proof: null })
      .where('id', '=', anyOf(idsOf(reappeared)))
      .where('releasedAt', 'is', null)
      .execute();

  for (const { account, plan } of cases.filter(({ plan }) => plan.lifted.length > 0)) {
    await commit(permit, (change) => reportLifted(change, account, plan.lifted));
    for (const hold of plan.lifted) hold.state = 'RECORDED';
  }
}

/** Writes every gate, and only then replaces passwords and proves. An outage stops the rest. */
async function applyAll(permit: Permit, cases: Case[]): Promise<Failures> {
  const limit = pLimit(cases.length > 1 ? await callsAtOnce(permit.directory) : 1);
  let outage: Failure | undefined;
  for (const step of [writeGate, completePlan]) {
    await limit.map(cases, async (each) => {
      if (each.progress.failure) return;
      each.progress = outage
        ? { ...each.progress, failure: outage }
        : await step(permit, each.plan, each.progress);
      const { failure } = each.progress;
      if (failure && isOutage(failure)) outage = failure;
    });
  }
  return new Map(
    cases.flatMap(({ account, progress: { failure } }) => (failure ? [[account.id, failure]] : [])),
  );
}

async function recordOutcomes(permit: Permit, cases: Case[]): Promise<void> {
  if (cases.length === 0) return;
  const kept: GateRecord[] = [];
  const reopened: string[] = [];
  for (const { account, intent, plan, progress } of cases) {
    // If the account had no record before, the one stored ahead of the write is already right.
    if (!progress.confirmed || !intent.record) continue;
    const record = recordAfter(plan);
    if (record) kept.push({ accountId: account.id, ...record });
    else reopened.push(account.id);
  }
  const entries = cases.map(({ progress }) => progress.entry);
  const readAt = new Date(Math.max(...cases.map(({ progress }) => progress.readAt.getTime())));

  await commit(permit, async (change) => {
    await storeEntries(change, entries, readAt);
    await markRemoved(change, idsOf(entries.filter(({ isOutside }) => isOutside)), readAt);
    await noteDiscarded(
      change,
      cases
        .filter(({ progress }) => progress.discarded)
        .map(({ account, progress }) => ({
          id: account.id,
          passwordDiscardedAt: progress.entry.passwordChangedAt ?? change.now,
        })),
    );
    await storeGateRecords(change, kept);
    await dropGateRecords(change, reopened);
    await updateReceipts(
      change,
      cases.map(({ account, plan, progress }) => ({ account, holds: plan.unproven, ...progress })),
    );
  });
}

/** The gate record stays: the entry may have been moved away, and may come back. */
async function recordGone(
  permit: Permit,
  gone: Pick<Case, 'account' | 'intent'>[],
  at: Date,
): Promise<void> {
  if (gone.length === 0) return;
  const proof = { kind: 'ENTRY_GONE' as const, at, diagnostic: null };
  await commit(permit, async (change) => {
    await markRemoved(
      change,
      gone.flatMap(({ account }) => account.entryId ?? []),
      at,
    );
    await updateReceipts(
      change,
      gone.map(({ account, intent }) => ({ account, holds: intent.holds, appliedAt: at, proof })),
    );
  });
}
