import type { Account } from '../../identity/accounts/account.ts';
import { comingEnds } from '../../identity/accounts/ends.ts';
import { groupsById } from '../../identity/groups/groups.ts';
import { isWithin } from '../../identity/units/units.ts';
import type { Change } from '../../platform/commit.ts';
import { after, formatInstant } from '../../platform/common/clock.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { groupIsGone } from '../catalogue/groups.ts';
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

/** Whether the account is of a kind and a unit that may ask for the level. */
export async function isEligible(
  services: Services,
  account: Account,
  level: Entitlement,
): Promise<boolean> {
  return admitsKind(level, account) && admitsUnit(services, level, account);
}

function admitsKind({ eligibleKinds }: Entitlement, { kind }: Account): boolean {
  return eligibleKinds.length === 0 || eligibleKinds.includes(kind);
}

async function admitsUnit(
  services: Services,
  { eligibleUnitCodes }: Entitlement,
  { unitCode }: Account,
): Promise<boolean> {
  for (const code of eligibleUnitCodes) if (await isWithin(services, unitCode, code)) return true;
  return eligibleUnitCodes.length === 0;
}

export async function checkEligibility(
  services: Services,
  account: Account,
  entitlement: Entitlement,
): Promise<void> {
  const { pt, en } = nameOf(entitlement);
  if (!canReceiveAccess(account)) throw conflict(BARRED);
  if (!admitsKind(entitlement, account)) {
    throw badInput('entitlementId', {
      pt: `${pt} não é concedido a este tipo de conta (art. 4º).`,
      en: `${en} is not granted to this kind of account (Art. 4).`,
    });
  }
  if (await admitsUnit(services, entitlement, account)) return;
  const units = entitlement.eligibleUnitCodes.join(', ');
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
  const groups = await groupsById(change, entitlement.groupIds);
  const gone = [...groups.values()].find(({ removedAt }) => removedAt);
  if (gone) throw conflict(groupIsGone(gone));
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
