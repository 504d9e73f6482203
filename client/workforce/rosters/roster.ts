import type { RosterOutcome, RosterState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { Tone } from '../../platform/ui/Status.tsx';
import { messages } from './messages.ts';
import { readingMessages } from './reading-messages.ts';
import type { RosterSummaryFragment } from './rosters.generated.ts';

export const tones: Record<RosterState, Tone> = {
  PREVIEW: 'neutral',
  RUNNING: 'waiting',
  DONE: 'good',
  STOPPED: 'caution',
};

export function countOf({ counts }: RosterSummaryFragment, outcome: RosterOutcome): number {
  return counts.find((count) => count.outcome === outcome)?.rows ?? 0;
}

/** The outcomes worth a word, each with its count. */
export function notable(
  roster: RosterSummaryFragment,
): { outcome: Exclude<RosterOutcome, 'SAME'>; count: number }[] {
  return (['LEFT', 'NEW', 'CHANGED', 'PROBLEM'] as const)
    .map((outcome) => ({ outcome, count: countOf(roster, outcome) }))
    .filter(({ count }) => count > 0);
}

/** Such as `2 saídas, 1 chegada`. */
export function totalsOf(roster: RosterSummaryFragment): string {
  if (roster.layout.doubts.some(({ answer }) => answer == null))
    return t(readingMessages.readings.DOUBT);
  const totals = notable(roster).map(({ outcome, count }) =>
    t(messages.totals[outcome], { count }),
  );
  return totals.join(', ') || t(messages.noChanges);
}
