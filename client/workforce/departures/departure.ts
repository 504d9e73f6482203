import type { DepartureSummaryFragment } from './departures.generated.ts';

export function departurePath({ id }: { id: string }): string {
  return `/desligamentos/${id}`;
}

export function hasTakenEffect({ state }: DepartureSummaryFragment): boolean {
  return state === 'IN_EFFECT' || state === 'FINAL';
}

/** The console says that access has ended only when the directory has proven it. */
export function isUnproven(departure: DepartureSummaryFragment): boolean {
  return (
    hasTakenEffect(departure) && (!departure.enforcedAt || departure.holdState === 'NOT_ENFORCED')
  );
}
