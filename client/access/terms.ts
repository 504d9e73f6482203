import { formatHours } from '../catalogue/DurationInput.tsx';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import type { GrantSummaryFragment, RequestSummaryFragment } from './access.generated.ts';
import { messages } from './messages.ts';

const { until, from, ended, none } = messages.term;

export function termAsked({ startsAt, endsAt, hours }: RequestSummaryFragment): string {
  const term = endsAt ? t(until, { at: formatInstant(endsAt) }) : formatHours(hours ?? 0);
  return startsAt ? t(from, { term, at: formatInstant(startsAt) }) : term;
}

export function termGranted({ state, startsAt, endsAt, endedAt }: GrantSummaryFragment): string {
  if (endedAt) return t(ended, { at: formatInstant(endedAt) });
  if (!endsAt) return t(none);
  const term = t(until, { at: formatInstant(endsAt) });
  return state === 'SCHEDULED' ? t(from, { term, at: formatInstant(startsAt) }) : term;
}
