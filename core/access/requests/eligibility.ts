import type { Account } from '../../identity/accounts/account.ts';
import { comingEnds } from '../../identity/accounts/ends.ts';
import { isWithin } from '../../identity/units/units.ts';
import type { Change } from '../../platform/commit.ts';
import { after, formatInstant } from '../../platform/common/clock.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { checkDuties } from '../separation-of-duties/check.ts';
import type { AccessRequest } from './tables.ts';

export interface Term {
  startsAt: Date;
  endsAt: Date;
}

export function canReceiveAccess({ status }: Account): boolean {
  return status === 'ACTIVE' || status === 'LOCKED_OUT';
}

export const BARRED = {
  pt: 'Esta conta está bloqueada, desabilitada ou cancelada, e não pode receber acesso.',
  en: 'This account is blocked, disabled or cancelled, and cannot be given access.',
};

export async function checkEligibility(
  services: Services,
  account: Account,
  entitlement: Entitlement,
): Promise<void> {
  const { eligibleKinds, eligibleUnitCodes } = entitlement;
  const { pt, en } = nameOf(entitlement);
  if (!canReceiveAccess(account)) throw conflict(BARRED);
  if (eligibleKinds.length > 0 && !eligibleKinds.includes(account.kind)) {
    throw badInput('entitlementId', {
      pt: `${pt} não é concedido a este tipo de conta (art. 4º).`,
      en: `${en} is not granted to this kind of account (Art. 4).`,
    });
  }
  for (const code of eligibleUnitCodes)
    if (await isWithin(services, account.unitCode, code)) return;
  if (eligibleUnitCodes.length === 0) return;
  const units = eligibleUnitCodes.join(', ');
  throw badInput('entitlementId', {
    pt: `${pt} só é concedido nestas unidades: ${units} (art. 4º).`,
    en: `${en} is granted only in these units: ${units} (Art. 4).`,
  });
}

/**
 * The term of a grant made now, if the account may have it. It never outlasts the entitlement's
 * maximum, the person's engagement or an exception that it depends on.
 */
export async function allowedTerm(
  change: Change,
  account: Account,
  entitlement: Entitlement,
  wish: Pick<AccessRequest, 'startsAt' | 'endsAt' | 'hours'>,
  alsoAsked: string[] = [],
): Promise<Term> {
  await checkEligibility(change, account, entitlement);
  const { now } = change;
  const startsAt = wish.startsAt && wish.startsAt > now ? wish.startsAt : now;
  const ends = [
    wish.endsAt ?? after(startsAt, { hours: wish.hours ?? entitlement.defaultHours }),
    after(startsAt, { hours: entitlement.maxHours }),
    ...(await comingEnds(change, [account.id])).values(),
    ...(await checkDuties(change, account, entitlement, alsoAsked)),
  ];
  const endsAt = new Date(Math.min(...ends.map((end) => end.getTime())));
  if (endsAt > startsAt) return { startsAt, endsAt };
  const end = formatInstant(endsAt, account.timeZone);
  throw badInput('endsAt', {
    pt: `O acesso terminaria antes de começar: em ${end}.`,
    en: `The access would end before it starts: on ${end}.`,
  });
}
