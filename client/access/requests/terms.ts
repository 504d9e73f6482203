import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { formatHours } from '../catalogue/DurationInput.tsx';
import { messages as grantMessages } from '../grants/messages.ts';
import type { RequestSummaryFragment } from './requests.generated.ts';

const { until, from } = grantMessages.term;

export function termAsked({ startsAt, endsAt, hours }: RequestSummaryFragment): string {
  const term = endsAt ? t(until, { at: formatInstant(endsAt) }) : formatHours(hours ?? 0);
  return startsAt ? t(from, { term, at: formatInstant(startsAt) }) : term;
}
