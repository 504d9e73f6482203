import { sql } from 'kysely';
import { sealEvents } from '../../platform/audit/seal.ts';
import type { Context } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { describeEvent, type AuditEvent } from './trail.ts';

export type Activity = Pick<AuditEvent, 'id' | 'at' | 'label' | 'outcome' | 'address'>;

/** What people need to see to notice that someone else is using their account. */
const SHOWN =
  '^(sign-in|password|second-factor|questionnaire|recovery|request|grant|role)\\.|^account\\.unlocked$|^hold\\.(placed|released)$';

/** The caller's own timeline, without operators' notes, names or addresses. */
export async function listOwnActivity(
  context: Context,
  request: ListRequest,
): Promise<Page<Activity>> {
  const { db } = context;
  const { self } = authorizeSelf(context);
  const query = db
    .selectFrom('auditEvents')
    .selectAll()
    .where('subjectId', '=', self.id)
    .where(sql<boolean>`action ~ ${SHOWN}`);
  await sealEvents(db);
  const { items, total } = await pageOf(db, query.orderBy('id', 'desc'), request);
  const activities = items
    .map((row) => describeEvent(context.features, row))
    .map(({ id, at, label, outcome, address, actorId }) => ({
      ...{ id, at, label, outcome },
      address: actorId && actorId !== self.id ? null : address,
    }));
  return { items: activities, total };
}
