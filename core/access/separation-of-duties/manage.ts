import { authorizeAccount, notSelf, type AccountRule } from '../../identity/accounts/rule.ts';
import { commit } from '../../platform/commit.ts';
import { after, formatInstant } from '../../platform/common/clock.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { asId, requiredText } from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { violates } from '../../platform/database/constraints.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize, authorizeSelf, deny } from '../../platform/permissions/authorize.ts';
import {
  entitlementsById,
  everyLevel,
  nameOf,
  requireEntitlement,
} from '../catalogue/entitlements.ts';
import { partiesOf } from '../catalogue/parties.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { conflictCreated, conflictDeleted, exceptionGranted, type Pair } from './events.ts';
import { holdingsOf, sidesHeld } from './holdings.ts';
import type { DutyConflict, DutyException } from './tables.ts';

const LONGEST_EXCEPTION = { days: 366 };
const NO_SUCH_CONFLICT = { pt: 'Este conflito não existe.', en: 'There is no such conflict.' };

const exceptionRule: AccountRule = {
  permission: 'duties:except',
  objections: [
    notSelf({
      pt: 'Ninguém abre exceção para si.',
      en: 'Nobody makes an exception for themselves.',
    }),
  ],
};

export async function conflictsById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, DutyConflict>> {
  const query = db
    .selectFrom('dutyConflicts')
    .selectAll()
    .where('id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

export async function pairOf(
  services: Services,
  { firstId, secondId, reason }: DutyConflict,
): Promise<Pair> {
  const entitlements = await entitlementsById(services, [firstId, secondId]);
  const name = (id: string) => nameOf(entitlements.get(id) as Entitlement);
  return { first: name(firstId), second: name(secondId), reason };
}

export function listConflicts(context: Context, request: ListRequest): Promise<Page<DutyConflict>> {
  const { db } = authorizeSelf(context).permit;
  return pageOf(
    db,
    db.selectFrom('dutyConflicts').selectAll().orderBy('reason').orderBy('id'),
    request,
  );
}

export async function listExceptions(
  context: Context,
  request: ListRequest,
): Promise<Page<DutyException>> {
  const { db } = await authorize(context, 'duties:read');
  return pageOf(
    db,
    db.selectFrom('dutyExceptions').selectAll().orderBy('endsAt', 'desc').orderBy('id'),
    request,
  );
}

export async function createConflict(
  context: Context,
  input: Omit<DutyConflict, 'id'>,
): Promise<DutyConflict> {
  return commit(await authorize(context, 'duties:manage'), async (change) => {
    const first = await requireEntitlement(change, 'firstId', input.firstId);
    const second = await requireEntitlement(change, 'secondId', input.secondId);
    if (first.systemId === second.systemId) {
      throw badInput('secondId', {
        pt: 'Os dois acessos devem ser de sistemas diferentes, porque um nível inclui os que estão abaixo dele.',
        en: 'The two must be of different systems, since a level includes those below it.',
      });
    }
    const twin = badInput('secondId', {
      pt: 'Este conflito já existe.',
      en: 'This conflict exists already.',
    });
    const created = await change.db
      .insertInto('dutyConflicts')
      .values({
        firstId: first.id,
        secondId: second.id,
        reason: requiredText('reason', input.reason),
      })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(violates('uniqueness', twin));
    change.audit(conflictCreated, null, await pairOf(change, created), created.id);
    return created;
  });
}

export async function deleteConflict(context: Context, id: string): Promise<DutyConflict> {
  const permit = await authorize(context, 'duties:manage');
  const [found] = (await conflictsById(context, [id])).values();
  const levels = await everyLevel(context);
  const own = [...(await holdingsOf(context, partiesOf(context.actor))).values()];
  if (found && own.some((holdings) => sidesHeld(found, levels, holdings) > 0)) {
    await deny(permit, 'duties:manage', undefined, {
      pt: 'Você, ou quem você substitui, tem ou pediu um dos lados deste conflito. Peça a outra pessoa da Segurança da Informação que o exclua.',
      en: 'You, or someone you stand in for, have or have asked for one side of this conflict. Ask someone else in Information Security to delete it.',
    });
  }
  return commit(permit, async (change) => {
    const deleted = await change.db
      .deleteFrom('dutyConflicts')
      .where('id', '=', asId(id))
      .returningAll()
      .executeTakeFirst();
    if (!deleted) throw notFound(NO_SUCH_CONFLICT);
    change.audit(conflictDeleted, null, await pairOf(change, deleted), deleted.id);
    return deleted;
  });
}

export async function grantException(
  context: Context,
  input: Omit<DutyException, 'id' | 'grantedBy'>,
): Promise<DutyException> {
  const { permit, account } = await authorizeAccount(context, exceptionRule, input.accountId);
  const { endsAt } = input;
  const reason = requiredText('reason', input.reason);
  return commit(permit, async (change) => {
    const [excepted] = (await conflictsById(change, [input.conflictId])).values();
    if (!excepted) throw badInput('conflictId', NO_SUCH_CONFLICT);
    if (endsAt <= change.now || endsAt > after(change.now, LONGEST_EXCEPTION)) {
      throw badInput('endsAt', {
        pt: 'A exceção deve terminar no futuro, em até um ano.',
        en: 'The exception must end in the future, within a year.',
      });
    }
    const until = formatInstant(endsAt, account.timeZone);
    change.audit(
      exceptionGranted,
      account,
      { ...(await pairOf(change, excepted)), reason, until },
      excepted.id,
    );
    return change.db
      .insertInto('dutyExceptions')
      .values({
        accountId: account.id,
        conflictId: excepted.id,
        endsAt,
        reason,
        grantedBy: change.actor.person?.id ?? null,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}
