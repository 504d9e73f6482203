import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { RequestSummaryFragment } from '../requests/requests.generated.ts';
import type { GrantSummaryFragment } from './grants.generated.ts';
import { messages } from './messages.ts';

const { until, from, ended, none } = messages.term;

export function termGranted({ state, startsAt, endsAt, endedAt }: GrantSummaryFragment): string {
  if (endedAt) return t(ended, { at: formatInstant(endedAt) });
  if (!endsAt) return t(none);
  const term = t(until, { at: formatInstant(endsAt) });
  return state === 'SCHEDULED' ? t(from, { term, at: formatInstant(startsAt) }) : term;
}

export function isSettling(grant?: GrantSummaryFragment | null): boolean {
  return Boolean(grant?.pendingChange);
}

export function subjectOf({
  person,
  entitlement,
}: GrantSummaryFragment | RequestSummaryFragment): string {
  return `${entitlement.name} · ${nameAndLogin(person)}`;
}
