import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { roleNames, scopeName } from '../roles/messages.ts';
import { messages } from './messages.ts';
import type { SubstitutionFragment } from './substitutions.generated.ts';

export function roleOf({
  role,
  unitCode,
}: Pick<SubstitutionFragment, 'role' | 'unitCode'>): string {
  return `${t(roleNames[role])} (${scopeName(role, unitCode)})`;
}

export function periodOf({ firstDay, lastDay }: SubstitutionFragment): string {
  return t(messages.days, { from: formatDay(firstDay), to: formatDay(lastDay) });
}

/** Who did something, and on whose behalf if they did it as a substitute. */
export function bothNames(actor: { name: string }, holder?: { name: string } | null): string {
  return holder ? `${actor.name}, ${t(messages.onBehalfOf, { name: holder.name })}` : actor.name;
}
