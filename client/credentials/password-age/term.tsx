import type { ReactNode } from 'react';
import type { PasswordTermFragment as Term } from '../../identity/accounts/accounts.generated.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { messages } from './messages.ts';

const words = messages.term;

/** When the first reminder goes out. */
export const SOON_DAYS = 14;

export function expiryInWords({ expiresAt, isDue }: Term): string {
  if (!expiresAt) return t(words.unknown);
  return t(isDue ? words.expired : words.expires, { at: formatInstant(expiresAt) });
}

/** The deadline falls at midnight, which would read as one more day: show the minute before. */
export function deadlineInWords({ changeBy, mustChange }: Term): string | null {
  if (!changeBy || mustChange) return null;
  return t(words.changeBy, { at: formatInstant(new Date(Date.parse(changeBy) - 1).toISOString()) });
}

export function TermChip({ term }: { term: Term }): ReactNode {
  if (term.mustChange) return <StatusChip tone="barred" label={t(words.forced)} />;
  if (term.changeBy) return <StatusChip tone="waiting" label={t(words.notified)} />;
  if (term.isDue) return <StatusChip tone="caution" label={t(words.due)} />;
  return <StatusChip tone="good" label={t(words.valid)} />;
}
