import { sql, type SelectQueryBuilder } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Context, Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope } from '../../platform/permissions/scope.ts';
import { successionFound } from './events.ts';
import { clueBetween } from './likeness.ts';
import type { Successor } from './succeed.ts';
import type { Succession, SuccessionState } from './tables.ts';

/** Asks a person whether `account` is the one whose entry is gone. Each pair is asked about once. */
export async function openFinding(
  change: Change,
  former: Account,
  account: Successor,
): Promise<void> {
  const inherited = (await change.directory.readMemberships([account.entry])).filter(
    ({ memberKey, isFixed }) => !isFixed && [former.dnKey, former.loginKey].includes(memberKey),
  );
  const groups = [...indexBy(inherited, ({ groupId }) => groupId).values()].map(
    ({ groupId, groupName }) => ({ groupId, groupName }),
  );
  const { rows } = await sql<{ id: string }>`
    insert into successions (former_id, account_id, clue, found_at, groups)
    values (${former.id}, ${account.id}, ${clueBetween(former, account)}, ${change.now},
      ${JSON.stringify(groups)})
    on conflict (former_id, account_id) do update set state = 'OPEN', decided_at = null, groups = excluded.groups
    where successions.state = 'OBSOLETE'
    returning id`.execute(change.db);
  const [finding] = rows;
  if (!finding) return;
  change.audit(successionFound, account, {}, finding.id);
  if (former.holdKinds.length === 0) return;
  await mailEach(change, await holdersOf(change, 'SECURITY', account.unitCode), {
    subject: `A conta ${account.login} está no lugar de uma conta bloqueada`,
    paragraphs: [
      `A entrada de ${former.name} (${former.login}), que estava bloqueada, foi apagada do diretório. A conta de ${account.name} (${account.login}) está no lugar dela e não recebeu o bloqueio. Diga se é a mesma pessoa:`,
      `${change.policy.publicUrl}/contas-recriadas`,
    ],
  });
}

/** An open finding is obsolete as soon as the old entry is back, or the new one is gone too. */
const stateNow = sql<SuccessionState>`case
  when successions.state = 'OPEN' and (former.removed_at is null or present.removed_at is not null) then 'OBSOLETE'
  else successions.state end`;

export function selectSuccessions({
  db,
}: Services): SelectQueryBuilder<
  Tables & Record<'former' | 'present', Tables['accounts']>,
  'successions' | 'former' | 'present',
  Succession
> {
  return db
    .selectFrom('successions')
    .innerJoin('accounts as former', 'former.id', 'formerId')
    .innerJoin('accounts as present', 'present.id', 'accountId')
    .select([
      'successions.id',
      'formerId',
      'accountId',
      'clue',
      'groups',
      'foundAt',
      'decidedAt',
      'decidedBy',
      'note',
      stateNow.as('state'),
    ]);
}

/** Only those whose two accounts are both in the actor's scope. */
export async function listSuccessions(
  context: Context,
  request: ListRequest<{ state: SuccessionState }>,
): Promise<Page<Succession>> {
  const { db, actor } = await authorize(context, 'succession:read');
  const state = request.filter?.state;
  const query = selectSuccessions(context)
    .where(inScope(actor, 'succession:read', 'former.unitCode'))
    .where(inScope(actor, 'succession:read', 'present.unitCode'))
    .orderBy(sql`${stateNow} <> 'OPEN'`)
    .orderBy('foundAt', 'desc')
    .orderBy('successions.id');
  return pageOf(db, state ? query.where(stateNow, '=', state) : query, request);
}
