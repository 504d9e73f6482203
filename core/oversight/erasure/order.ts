import { sql } from 'kysely';
import { requireAccount, selectAccounts, type Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { authorizeAccount } from '../../identity/accounts/rule.ts';
import { commit } from '../../platform/commit.ts';
import { after, before, formatInstant } from '../../platform/common/clock.ts';
import { requiredText } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { erasureOrdered } from './events.ts';

/** Cancellations that are final and whose data is still there, with when they became so. */
const finalSince = ({ db }: Services) =>
  db
    .selectFrom('departures')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .where((eb) => eb.and({ state: 'FINAL', isCurrent: true }))
    .where('erasedAt', 'is', null)
    .select(['accountId', sql<Date>`coalesce(settled_at, final_at)`.as('since')]);

/** When each cancelled account's retention period ends. */
export async function retentionEnds(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, Date>> {
  const rows = await finalSince(services).where('accountId', '=', anyOf(accountIds)).execute();
  const days = services.policy.retentionDays;
  return new Map(rows.map(({ accountId, since }) => [accountId, after(since, { days })]));
}

export async function listErasable(context: Context, request: ListRequest): Promise<Page<Account>> {
  const { db, clock, policy } = await authorize(context, 'account:erase');
  const latest = before(clock.now(), { days: policy.retentionDays });
  const query = selectAccounts(context)
    .innerJoin(finalSince(context).as('final'), 'final.accountId', 'accounts.id')
    .where('since', '<=', latest)
    .orderBy('since')
    .orderBy('accounts.id');
  return pageOf(db, query, request);
}

/** The workers delete the entry, which a sync would otherwise read again, and then erase. */
export async function orderErasure(
  context: Context,
  accountId: string,
  typedBasis: string,
): Promise<Account> {
  const rule = { permission: 'account:erase' } as const;
  const { permit, account } = await authorizeAccount(context, rule, accountId);
  const basis = requiredText('basis', typedBasis);
  await commit(permit, async (change) => {
    await lockAccount(change, account.id);
    const endsAt = (await retentionEnds(change, [account.id])).get(account.id);
    if (!endsAt) {
      throw conflict({
        pt: 'Só se apagam, uma vez, os dados de uma conta cujo cancelamento é definitivo.',
        en: 'Data is erased once, and only of an account whose cancellation is final.',
      });
    }
    if (endsAt > change.now) {
      const when = formatInstant(endsAt, account.timeZone);
      throw conflict({
        pt: `Os dados devem ser guardados até ${when}.`,
        en: `The data must be kept until ${when}.`,
      });
    }
    // Without the name, so that this event outlasts the erasure.
    change.audit(erasureOrdered, { ...account, login: '', name: '' }, { basis });
    change.schedule('erase', account.id);
  });
  await awaitDirectory(context, account.id);
  return requireAccount(context, account.id);
}
