import { sql } from 'kysely';
import { holdsById, type Hold } from '../../enforcement/holds/hold.ts';
import { verdictOf } from '../../enforcement/holds/verdicts.ts';
import { givesBack, groupOrdersOf } from '../../enforcement/reconcile/group-orders.ts';
import type { DepartureOutcome } from '../../enforcement/reconcile/hooks.ts';
import type { Leftover } from '../../enforcement/standing/leftover.ts';
import type { Verdict } from '../../enforcement/standing/verdict.ts';
import type { AccessItem } from '../../identity/accounts/on-departure.ts';
import { verbatim } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { recordSet } from '../../platform/database/records.ts';
import { currentDepartures } from './departure.ts';
import type { Departure } from './tables.ts';

/** Writes on the notices of these departure holds what the directory read back. */
export async function recordEnforcement(
  services: Services,
  outcomes: DepartureOutcome[],
): Promise<void> {
  if (outcomes.length === 0) return;
  const orders = await groupOrdersOf(
    services,
    outcomes.map(({ accountId }) => accountId),
  );
  const holds = await holdsById(
    services,
    outcomes.map(({ holdId }) => holdId),
  );
  const rows = [];
  for (const { accountId, holdId, stuck } of outcomes) {
    const taken = (orders.get(accountId) ?? []).filter(
      (order) => givesBack(order) && !stuck.some((group) => group.groupId === order.groupId),
    );

    const removedGroups = taken.map(({ groupName }) => groupName);
    rows.push({
      accountId,
      holdId,
      removedGroups,
      remaining: (holds.get(holdId)?.verdict?.remains ?? []).map(asItem),
    });
  }
  await sql`
    update departures set removed_groups = new.removed_groups, remaining = new.remaining,
      enforced_at = coalesce(departures.enforced_at,
        case when holds.state = 'VERIFIED' then ${services.clock.now()}::timestamptz end)
    from ${recordSet('departures', rows)} new join holds on holds.id = new.hold_id
    where departures.account_id = new.account_id and departures.is_current
      and departures.hold_id = new.hold_id`.execute(services.db);
}

export async function enforcedAmong(services: Services, accountIds: string[]): Promise<string[]> {
  const departures = [...(await currentDepartures(services, accountIds)).values()];
  return departures.filter(({ enforcedAt }) => enforcedAt).map(({ accountId }) => accountId);
}

function asItem({ kind, name, why }: Leftover): AccessItem {
  return { kind, name: verbatim(name), detail: why };
}

/** The hold of a departure, if it has taken effect. */
type ItsHold = Hold | null | undefined;

/** Null unless the departure stands: it claims nothing before it takes effect, or once undone. */
export function verdictOfDeparture(hold: ItsHold): Verdict | null {
  return hold && !hold.releasedAt ? verdictOf(hold) : null;
}

/** When the departure was carried out. Null for as long as the bar on the person's entry is not proven. */
export function enforcedAtOf({ enforcedAt }: Departure, hold: ItsHold): Date | null {
  return hold?.state === 'VERIFIED' || hold?.releasedAt ? enforcedAt : null;
}
