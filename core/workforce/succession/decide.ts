import { sql } from 'kysely';
import { storeGroupOrders } from '../../enforcement/reconcile/group-orders.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { reconcileSoon } from '../../identity/accounts/reconcile-soon.ts';
import {
  authorizeAccounts,
  notSelf,
  securityIfPrivileged,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { keepAnAdmin } from '../../identity/roles/last-admin.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { asId, requiredText } from '../../platform/common/input.ts';
import { conflict, notFound } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { successionDecided } from './events.ts';
import { selectSuccessions } from './findings.ts';
import { succeed } from './succeed.ts';
import type { Succession } from './tables.ts';

/** It must pass for both accounts: either answer settles whether a hold reaches someone. */
export const successionRule: AccountRule = {
  permission: 'succession:decide',
  objections: [
    notSelf({
      pt: 'Ninguém decide sobre a própria conta.',
      en: 'Nobody decides about their own account.',
    }),
    securityIfPrivileged,
  ],
};

const NOT_OPEN: Text = {
  pt: 'Este caso já foi decidido, ou o diretório mudou desde que ele foi encontrado.',
  en: 'This case was decided already, or the directory has changed since it was found.',
};

export async function decideSuccession(
  context: Context,
  input: { id: string; samePerson: boolean; note: string },
): Promise<Succession> {
  await authorize(context, successionRule.permission);
  const read = (services: Services) =>
    selectSuccessions(services).where('successions.id', '=', asId(input.id));
  const found = await read(context).executeTakeFirst();
  if (!found) throw notFound({ pt: 'Este caso não existe.', en: 'There is no such case.' });
  const { id, formerId, accountId } = found;
  const { permit, accounts } = await authorizeAccounts(context, successionRule, [
    formerId,
    accountId,
  ]);
  const { samePerson } = input;
  const note = requiredText('note', input.note);
  const entries = await context.directory.findAnywhere({
    ids: accounts.flatMap(({ entryId }) => entryId ?? []),
  });

  await commit(permit, async (change) => {
    await lockAccounts(change, [formerId, accountId]);
    const [former, account] = [
      await requireAccount(change, formerId),
      await requireAccount(change, accountId),
    ];
    const entry = entries.find((each) => each.id === account.entryId);
    const { state } = await read(change).executeTakeFirstOrThrow();
    if (state !== 'OPEN' || !entry || entries.length > 1) throw conflict(NOT_OPEN);

    await change.db
      .updateTable('successions')
      .set({
        state: samePerson ? 'SAME' : 'DIFFERENT',
        decidedAt: change.now,
        decidedBy: change.actor.person?.id ?? null,
        note,
      })
      .where('id', '=', id)
      .execute();
    change.audit(successionDecided, account, { samePerson, note }, id);
    if (!samePerson) return disinherit(change, found);
    if (former.holdKinds.length > 0) await keepAnAdmin(change, [account]);
    await succeed(change, former, { ...account, entry });
  });
  await awaitDirectory(context, accountId);
  return read(context).executeTakeFirstOrThrow();
}

/** Takes the account out of the groups that it got by the old name, except those that it was granted. */
async function disinherit(change: Change, { accountId, groups }: Succession): Promise<void> {
  const { rows } = await sql<{ id: string }>`
    select entry_id id from grants join groups on groups.id = any(group_ids)
    where account_id = ${accountId} and state = 'ACTIVE'`.execute(change.db);
  const inherited = groups.filter(({ groupId }) => !idsOf(rows).includes(groupId));
  await storeGroupOrders(
    change,
    inherited.map((group) => ({ ...group, accountId, wanted: false, attributes: null })),
  );
  reconcileSoon(change, [accountId]);
}
