import { answerOf, NOT_YET_CHECKED, type Verdict } from '../../enforcement/standing/verdict.ts';
import type { Account } from '../../identity/accounts/account.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { groupBy, idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import { ownersOf } from '../catalogue/systems.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { canReceiveAccess } from '../requests/eligibility.ts';
import { pendingChangesOfGrants } from './memberships.ts';
import type { Grant } from './tables.ts';
import { describeEnd, judgeEnds } from './verdicts.ts';

/** How long the mail waits for a directory that is down or refuses. */
const PATIENCE = { minutes: 5 };

/** Has the holders of these revoked grants told, once the directory shows what came of it. */
export async function tellRevoked(change: Change, grants: Grant[]): Promise<void> {
  await change.db
    .updateTable('grants')
    .set({ untold: true })
    .where('id', '=', anyOf(idsOf(grants)))
    .execute();
  for (const { accountId } of grants) {
    change.schedule('tell-revoked', accountId);
    change.schedule('tell-revoked-anyway', accountId, after(change.now, PATIENCE));
  }
}

function untoldOf({ db }: Services, accountIds: string[]): Promise<Grant[]> {
  return db
    .selectFrom('grants')
    .selectAll()
    .where('accountId', '=', anyOf(accountIds))
    .where('untold', '=', true)
    .execute();
}

export async function resumeTelling(change: Change, accountIds: string[]): Promise<void> {
  for (const { accountId } of await untoldOf(change, accountIds))
    change.schedule('tell-revoked', accountId);
}

/** Leaves out the people whose removal has yet to be read back. */
export async function mailSettled(permit: Permit, accountIds: string[]): Promise<void> {
  const untold = await untoldOf(permit, accountIds);
  const pending = await pendingChangesOfGrants(permit, idsOf(untold));
  const waiting = new Set(
    untold.filter(({ id }) => pending.has(id)).map(({ accountId }) => accountId),
  );
  await mail(
    permit,
    untold.filter(({ accountId }) => !waiting.has(accountId)),
  );
}

export async function mailAnyway(permit: Permit, accountIds: string[]): Promise<void> {
  await mail(permit, await untoldOf(permit, accountIds));
}

/** The holder gets the reason and the verdict. The owners hear of an access that remains. */
async function mail(permit: Permit, untold: Grant[]): Promise<void> {
  if (untold.length === 0) return;
  const verdicts = await judgeEnds(permit, idsOf(untold), () => false);
  await commit(permit, async (change) => {
    const { db, policy } = change;
    const accounts = indexBy(
      await lockAccounts(
        change,
        untold.map(({ accountId }) => accountId),
      ),
      ({ id }) => id,
    );
    const told = await db
      .updateTable('grants')
      .set({ untold: false })
      .where('id', '=', anyOf(idsOf(untold)))
      .where('untold', '=', true)
      .returningAll()
      .execute();
    const entitlements = await entitlementsById(
      change,
      told.map(({ entitlementId }) => entitlementId),
    );
    const accessOf = ({ entitlementId }: Grant): string =>
      nameOf(entitlements.get(entitlementId) as Entitlement).pt;
    const verdictFor = ({ id }: Grant): Verdict => verdicts.get(id) ?? NOT_YET_CHECKED;
    const lineOf = (grant: Grant): string =>
      `${accessOf(grant)}. No diretório: ${describeEnd(verdictFor(grant)).pt}`;

    for (const grants of groupBy(
      told,
      (each) =>
        `${each.accountId} ${each.endReason === 'REVIEW' || each.entitlementId} ${each.endNote}`,
    ).values()) {
      const first = grants[0] as Grant;
      const isReview = first.endReason === 'REVIEW';
      await mailEach(change, [accounts.get(first.accountId) as Account], {
        subject: isReview
          ? 'Acesso revogado em revisão'
          : `Seu acesso ${accessOf(first)} foi revogado`,
        paragraphs: [
          isReview ? 'Uma revisão de acessos revogou:' : 'Foi revogado:',
          bulleted([...new Set(grants.map(lineOf))]),
          `Motivo: ${first.endNote}`,
          `Se ainda precisa dele, peça-o de novo: ${policy.publicUrl}/conta`,
        ],
      });
    }

    const remaining = told.filter((grant) => answerOf(verdictFor(grant)) === 'REMAINS');
    for (const [systemId, grants] of groupBy(remaining, (each) => each.systemId)) {
      const owners = ((await ownersOf(change, [systemId])).get(systemId) ?? []).filter(
        canReceiveAccess,
      );
      const lines = grants.map((grant) => {
        const { name, login } = accounts.get(grant.accountId) as Account;
        return `${name} (${login}), ${lineOf(grant)}`;
      });
      await mailEach(
        change,
        owners.length > 0 ? owners : await holdersOf(change, 'SECURITY', null),
        {
          subject: 'Um acesso revogado continua no diretório',
          paragraphs: [
            'Estes acessos foram revogados, mas a pessoa ainda chega aos grupos deles:',
            bulleted([...new Set(lines)]),
            `${policy.publicUrl}/acessos`,
          ],
        },
      );
    }
  });
}
