import { formatDay, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { EndFragment } from './ends.generated.ts';
import { messages, reasonNames } from './messages.ts';

/** Such as `30/06/2030 (fim do contrato)`. */
export function endText(end: EndFragment | null | undefined): string {
  return end ? `${formatDay(end.lastDay)} (${t(reasonNames[end.reason])})` : t(messages.none);
}

export function waitText({ closedFrom, opensAt }: { closedFrom: string; opensAt: string }): string {
  return t(messages.wait, { from: formatInstant(closedFrom), until: formatInstant(opensAt) });
}
