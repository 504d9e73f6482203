import type { DepartureReceiptFragment, DepartureSummaryFragment } from './departures.generated.ts';

export function departurePath({ id }: { id: string }): string {
  return `/desligamentos/${id}`;
}

function hasTakenEffect({ state }: DepartureSummaryFragment): boolean {
  return state === 'IN_EFFECT' || state === 'FINAL';
}

/** The console says that access has ended only when the directory has proven it. */
export function isUnproven(departure: DepartureSummaryFragment): boolean {
  return hasTakenEffect(departure) && !departure.enforcedAt;
}

const IMMINENT_MS = 15 * 60_000;

/** False for a notice that takes effect much later: endless polling would keep an idle login alive. */
export function isChanging(departure: DepartureReceiptFragment): boolean {
  const { state, effectiveAt, pendingChange } = departure;
  const imminent = state === 'SCHEDULED' && Date.parse(effectiveAt) - Date.now() < IMMINENT_MS;
  return imminent || isUnproven(departure) || Boolean(pendingChange);
}
