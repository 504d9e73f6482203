import { commit, type Change } from '../../platform/commit.ts';
import { asId } from '../../platform/common/input.ts';
import { conflict, notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import type { Actor } from '../../platform/permissions/actor.ts';
import { authorize, authorizeSelf } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can } from '../../platform/permissions/scope.ts';
import { requireAccount } from '../accounts/account.ts';
import { tellOfEnd } from './emails.ts';
import { substitutionEnded } from './events.ts';
import { endReasonAt } from './standing.ts';
import { selectSubstitutions } from './substitutions.ts';
import type { EndReason, Substitution } from './tables.ts';
import { termsOf } from './wording.ts';

function isParty({ holderId, substituteId }: Substitution, { person }: Actor): boolean {
  return person?.id === holderId || person?.id === substituteId;
}

export function canEnd(substitution: Substitution, actor: Actor): boolean {
  return (
    substitution.state !== 'ENDED' &&
    (isParty(substitution, actor) || can(actor, 'substitution:end'))
  );
}

/** The holder, the substitute or an admin ends it early. */
export async function endSubstitution(context: Context, id: string): Promise<Substitution> {
  const own = authorizeSelf(context);
  const query = selectSubstitutions(context).where('id', '=', asId(id));
  const found = await query.executeTakeFirst();
  const permit =
    found && isParty(found, context.actor)
      ? own.permit
      : await authorize(context, 'substitution:end');
  if (!found) {
    throw notFound({ pt: 'Esta substituição não existe.', en: 'There is no such substitution.' });
  }
  const ended =
    found.state !== 'ENDED' &&
    (await commit(permit, (change) => recordEnd(change, found, 'ENDED_EARLY')));
  if (ended) return query.executeTakeFirstOrThrow();
  throw conflict({
    pt: 'Esta substituição já terminou.',
    en: 'This substitution has ended already.',
  });
}

/** Puts on the trail, and tells both people of, every end that nobody asked for. */
export async function recordLapsedSubstitutions(permit: Permit): Promise<void> {
  const lapsed = await selectSubstitutions(permit)
    .where('endedAt', 'is', null)
    .where(endReasonAt(permit.clock.now()), 'is not', null)
    .execute();
  for (const substitution of lapsed) {
    const { endReason } = substitution;
    if (endReason) await commit(permit, (change) => recordEnd(change, substitution, endReason));
  }
}

/** False if someone else recorded an end first. */
async function recordEnd(
  change: Change,
  substitution: Substitution,
  reason: EndReason,
): Promise<boolean> {
  const { numUpdatedRows } = await change.db
    .updateTable('substitutions')
    .set({ endedAt: change.now, endReason: reason, endedBy: change.actor.person?.id ?? null })
    .where('id', '=', substitution.id)
    .where('endedAt', 'is', null)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) return false;
  const holder = await requireAccount(change, substitution.holderId);
  const substitute = await requireAccount(change, substitution.substituteId);
  const terms = termsOf(substitution, holder);
  change.audit(substitutionEnded, substitute, { ...terms, reason }, substitution.id);
  await tellOfEnd(change, { holder, substitute }, terms, reason);
  return true;
}
