import { lockAccount } from '../../identity/accounts/lock.ts';
import { authorizeAccount, notWhen, type AccountRule } from '../../identity/accounts/rule.ts';
import { commit } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { asId, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { nameOf, requireEntitlement } from '../catalogue/entitlements.ts';
import { refreshGroupsOf } from '../catalogue/groups.ts';
import { holdCatalogue } from '../catalogue/systems.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { scheduleChase } from './chase.ts';
import { allowedTerm, BARRED, canReceiveAccess } from './eligibility.ts';
import { askApprovers } from './emails.ts';
import { accessRequested } from './events.ts';
import { pendingRequestsOf } from './requests.ts';
import type { AccessRequest } from './tables.ts';

interface Asking {
  accountId: string;
  entitlementId: string;
  justification: string;
  startsAt?: Maybe<Date>;
  endsAt?: Maybe<Date>;
  hours?: Maybe<number>;
}

type Wish = Pick<AccessRequest, 'startsAt' | 'endsAt' | 'hours'>;

const LAPSES_AFTER = { days: 14 };
const LATEST_START = { days: 366 };

/** For asking on someone else's behalf. */
export const requestRule: AccountRule = {
  permission: 'access:request',
  objections: [notWhen((account) => !canReceiveAccess(account), BARRED)],
};

/** Art. 4: every access starts as a request with a reason and an end. */
export async function requestAccess(context: Context, input: Asking): Promise<AccessRequest> {
  const accountId = asId(input.accountId);
  const isOwn = accountId === context.actor.person?.id;
  const { permit } = isOwn
    ? authorizeSelf(context)
    : await authorizeAccount(context, requestRule, accountId);
  const justification = requiredText('justification', input.justification);
  await refreshGroupsOf(context, input.entitlementId);

  return commit(permit, async (change) => {
    const { now } = change;
    await holdCatalogue(change);
    const entitlement = await requireEntitlement(change, 'entitlementId', input.entitlementId);
    const account = await lockAccount(change, accountId);
    const pending = (await pendingRequestsOf(change, [accountId])).get(accountId) ?? [];
    if (pending.some(({ requestedEntitlementId }) => requestedEntitlementId === entitlement.id)) {
      throw conflict({
        pt: 'Já há um pedido deste acesso à espera de decisão.',
        en: 'A request for this access already awaits a decision.',
      });
    }
    const wish = validWish(input, entitlement, now);
    await allowedTerm(
      change,
      account,
      entitlement,
      wish,
      pending.map(({ entitlementId }) => entitlementId),
    );

    const lapsesAt = after(now, LAPSES_AFTER);
    const request = await change.db
      .insertInto('accessRequests')
      .values({
        ...wish,
        accountId,
        systemId: entitlement.systemId,
        entitlementId: entitlement.id,
        requestedEntitlementId: entitlement.id,
        state: 'PENDING',
        justification,
        requestedBy: change.actor.person?.id ?? null,
        requestedAt: now,
        chasedAt: now,
        lapsesAt: wish.endsAt && wish.endsAt < lapsesAt ? wish.endsAt : lapsesAt,
        awaiting: entitlement.privileged ? ['OWNER', 'SECURITY'] : ['OWNER'],
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    change.audit(
      accessRequested,
      account,
      { access: nameOf(entitlement), justification },
      request.id,
    );
    await askApprovers(change, { request, account, entitlement });
    scheduleChase(change, request);
    return request;
  });
}

function validWish(
  { startsAt, endsAt, hours }: Asking,
  { defaultHours, maxHours }: Entitlement,
  now: Date,
): Wish {
  const start = startsAt && startsAt > now ? startsAt : null;
  if (start && start > after(now, LATEST_START)) {
    throw badInput('startsAt', {
      pt: 'O início deve ser em até um ano.',
      en: 'The start must be within a year.',
    });
  }
  if (endsAt && hours != null) {
    throw badInput('hours', {
      pt: 'Informe o fim ou a duração, não os dois.',
      en: 'Give an end or a duration, not both.',
    });
  }
  const asked = endsAt
    ? (endsAt.getTime() - (start ?? now).getTime()) / 3_600_000
    : (hours ?? defaultHours);
  if (asked <= 0 || asked > maxHours) {
    const [pt, en] =
      maxHours % 24 === 0 && maxHours > 24
        ? [`${maxHours / 24} dias`, `${maxHours / 24} days`]
        : [`${maxHours} h`, `${maxHours} h`];
    throw badInput(endsAt ? 'endsAt' : 'hours', {
      pt: `Este acesso deve terminar depois de começar, e dura no máximo ${pt} (art. 4º).`,
      en: `This access must end after it starts, and lasts at most ${en} (Art. 4).`,
    });
  }
  return { startsAt: start, endsAt: endsAt ?? null, hours: endsAt ? null : asked };
}
