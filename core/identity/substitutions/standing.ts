import { sql, type RawBuilder } from 'kysely';
import type { EndReason, SubstitutionState } from './tables.ts';

/**
 * The SQL `from` clause for the person's holds between the naming and the end of the substitution.
 * Released holds count too.
 */
function heldSinceNaming(person: string): RawBuilder<unknown> {
  return sql`from holds where holds.account_id = ${sql.ref(person)}
    and holds.recorded_at < substitutions.ends_at
    and (holds.released_at is null or holds.released_at > substitutions.named_at)`;
}

function barredElsewhere(person: string, now: Date): RawBuilder<boolean> {
  return sql`exists (select from accounts party where party.id = ${sql.ref(person)}
    and (party.removed_at is not null or party.disabled or party.expires_at <= ${now}))`;
}

/**
 * Why a row of `substitutions` is over, or null if it stands. It follows from what holds, departures
 * and roles record anyway, so none of them has to remember to end a substitution.
 */
export function endReasonAt(now: Date): RawBuilder<EndReason | null> {
  const [holder, substitute] = ['substitutions.holder_id', 'substitutions.substitute_id'] as const;
  return sql`case
    when substitutions.end_reason is not null then substitutions.end_reason
    when exists (select ${heldSinceNaming(holder)} and kind = 'DEPARTURE') then 'HOLDER_LEFT'
    when exists (select ${heldSinceNaming(substitute)} and kind = 'DEPARTURE') then 'SUBSTITUTE_LEFT'
    when exists (select ${heldSinceNaming(holder)}) then 'HOLDER_BARRED'
    when exists (select ${heldSinceNaming(substitute)}) then 'SUBSTITUTE_BARRED'
    when substitutions.ends_at <= ${now} then 'PERIOD_OVER'
    when substitutions.assignment_id is null then 'ROLE_LOST'
    when ${barredElsewhere(holder, now)} then 'HOLDER_BARRED'
    when ${barredElsewhere(substitute, now)} then 'SUBSTITUTE_BARRED' end`;
}

export function stateAt(now: Date): RawBuilder<SubstitutionState> {
  return sql`case when ${endReasonAt(now)} is not null then 'ENDED'
    when substitutions.starts_at > ${now} then 'SCHEDULED' else 'ACTIVE' end`;
}
