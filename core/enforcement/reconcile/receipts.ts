import { sql, type RawBuilder } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import { holdLifted, holdNotEnforced, holdVerified } from '../holds/events.ts';
import { replacesPassword, STATE_AFTER, type Hold } from '../holds/hold.ts';
import type { Progress } from './apply.ts';

export interface Evidence extends Pick<Progress, 'appliedAt' | 'proof'> {
  account: Account;
  holds: Hold[];
}

/** Writes on each hold's receipt how far the directory got. The first times measured stay. */
export async function updateReceipts(change: Change, evidence: Evidence[]): Promise<void> {
  const rows = evidence.flatMap(({ account, holds, appliedAt, proof }) =>
    (appliedAt ? holds : []).map((hold) => {
      const state = proof ? STATE_AFTER[proof.kind] : 'APPLIED';
      const { id, kind } = hold;
      if (state === 'VERIFIED' && change.directory.replicas.length > 1) {
        change.schedule('verify-replicas', account.id);
      }
      if (proof && (state !== hold.state || proof.kind !== hold.proof)) {
        const detail = { kind, proof: proof.kind };
        if (state === 'VERIFIED') change.audit(holdVerified, account, detail, id);
        if (state === 'NOT_ENFORCED') change.audit(holdNotEnforced, account, detail, id);
      }
      return {
        id,
        state,
        appliedAt,
        verifiedAt: state === 'VERIFIED' ? proof?.at : null,
        proof: proof?.kind ?? null,
        diagnostic: (replacesPassword(hold) && proof?.diagnostic) || null,
      };
    }),
  );
  if (rows.length === 0) return;
  // This worker's clock may differ from the server's, so it only tells how long ago each step was.
  const onServerClock = (at: RawBuilder<unknown>): RawBuilder<unknown> => sql`coalesce(
    holds.recorded_at + (statement_timestamp() - holds.recorded_by_database)
      - (${change.clock.now()}::timestamptz - ${at}), ${at})`;

  await sql`
    update holds set state = new.state, proof = new.proof, diagnostic = new.diagnostic,
      applied_at = coalesce(holds.applied_at, ${onServerClock(sql`new.applied_at`)}),
      verified_at = coalesce(holds.verified_at, ${onServerClock(sql`new.verified_at`)})
    from ${recordSet('holds', rows)} new
    where holds.id = new.id and holds.released_at is null`.execute(change.db);
}

/** Takes back the proof of holds that were lifted with another tool, and tells security. */
export async function reportLifted(change: Change, account: Account, holds: Hold[]): Promise<void> {
  const lifted = await change.db
    .updateTable('holds')
    .set({ state: 'RECORDED', proof: null, timesRestored: sql`times_restored + 1` })
    .where('id', '=', anyOf(idsOf(holds)))
    .where('releasedAt', 'is', null)
    .returning(['id', 'kind'])
    .execute();
  if (lifted.length === 0) return;
  for (const { id, kind } of lifted) change.audit(holdLifted, account, { kind }, id);
  const email = {
    subject: `O bloqueio de ${account.login} foi retirado por fora do Guarita`,
    paragraphs: [
      `Alguém reabriu a conta ${account.login} (${account.name}) diretamente no diretório, enquanto ela estava bloqueada. O Guarita a bloqueia de novo. Verifique no log do diretório quem fez a alteração.`,
      `${change.policy.publicUrl}/contas/${account.id}`,
    ],
  };
  const security = await holdersOf(change, 'SECURITY', account.unitCode);
  await mailEach(change, security, email);
}
