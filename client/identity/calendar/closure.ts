import type { Closure } from '../../platform/api/schema.generated.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

/** A yearly one is shown without the year in which it was entered. */
export function daysOf({ firstDay, lastDay, yearly }: Closure): string {
  const show = (day: string): string => formatDay(yearly ? day.slice(5) : day);
  if (firstDay === lastDay) return show(firstDay);
  return t(messages.period, { from: show(firstDay), to: show(lastDay) });
}

export function whenAndWhere(closure: Closure): string {
  const where = closure.unitCode ?? t(messages.everywhere);
  return [daysOf(closure), closure.yearly && t(messages.yearly), where].filter(Boolean).join(' · ');
}
