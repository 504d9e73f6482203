import { BRASILIA } from '../../platform/common/clock.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { dayAt } from '../../platform/common/days.ts';
import { asId } from '../../platform/common/input.ts';
import { versionOf } from '../../platform/common/stale.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Departure } from './tables.ts';

/** Such as `2030/000042`. */
export function protocolOf({ notifiedAt, serial }: Departure): string {
  return `${dayAt(notifiedAt, BRASILIA).slice(0, 4)}/${String(serial).padStart(6, '0')}`;
}

export async function departuresById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, Departure>> {
  const query = db
    .selectFrom('departures')
    .selectAll()
    .where('id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

/** Each account's notice that is scheduled or in effect, or that cancelled it. */
export async function currentDepartures(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Departure>> {
  const query = db.selectFrom('departures').selectAll().where('isCurrent', '=', true);
  const departures = await query.where('accountId', '=', anyOf(accountIds)).execute();
  return indexBy(departures, ({ accountId }) => accountId);
}

export function versionOfNotice({ lastDay, note, amendmentNote }: Departure): string {
  return versionOf([lastDay, note, amendmentNote]);
}
