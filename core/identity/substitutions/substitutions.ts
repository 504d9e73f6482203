import { sql, type SelectQueryBuilder } from 'kysely';
import type { Context, Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize, authorizeSelf } from '../../platform/permissions/authorize.ts';
import { matching } from '../accounts/search.ts';
import { endReasonAt, stateAt } from './standing.ts';
import type { Substitution, SubstitutionState } from './tables.ts';

const MAX_OWN = 20;

/** Every substitution as it stands now, whoever asks. */
export function selectSubstitutions({
  db,
  clock,
}: Services): SelectQueryBuilder<Tables, 'substitutions', Substitution> {
  const now = clock.now();
  return db
    .selectFrom('substitutions')
    .select(['id', 'holderId', 'substituteId', 'assignmentId', 'role', 'unitCode', 'note'])
    .select(['firstDay', 'lastDay', 'startsAt', 'endsAt', 'namedAt', 'endedAt', 'endedBy'])
    .select([endReasonAt(now).as('endReason'), stateAt(now).as('state')]);
}

function standingFirst(services: Services): ReturnType<typeof selectSubstitutions> {
  return selectSubstitutions(services)
    .orderBy(sql`${endReasonAt(services.clock.now())} is not null`)
    .orderBy('startsAt', 'desc')
    .orderBy('id');
}

export async function listSubstitutions(
  context: Context,
  request: ListRequest<{ q: string; state: SubstitutionState }>,
): Promise<Page<Substitution>> {
  const { db, clock } = await authorize(context, 'substitution:read');
  const { q, state } = request.filter ?? {};
  let query = standingFirst(context);
  if (state) query = query.where(stateAt(clock.now()), '=', state);
  if (q) {
    const named = db.selectFrom('accounts').select('accounts.id').where(matching(q));
    query = query.where((eb) => eb('holderId', 'in', named).or('substituteId', 'in', named));
  }
  return pageOf(db, query, request);
}

/** Those that the caller gave or was given: all that stand, and the latest of the rest. */
export async function ownSubstitutions(context: Context): Promise<Substitution[]> {
  const { self } = authorizeSelf(context);
  const all = await standingFirst(context)
    .where((eb) => eb.or({ holderId: self.id, substituteId: self.id }))
    .execute();
  return all.filter(({ state }, index) => state !== 'ENDED' || index < MAX_OWN);
}

/** Now, or in a period to come. */
export async function isSubstitute(services: Services, accountId: string): Promise<boolean> {
  return !!(await selectSubstitutions(services)
    .where('substituteId', '=', accountId)
    .where(endReasonAt(services.clock.now()), 'is', null)
    .executeTakeFirst());
}
