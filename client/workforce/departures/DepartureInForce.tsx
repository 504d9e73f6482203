import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { TextLink } from '../../platform/ui/text.tsx';
import { departurePath } from './departure.ts';
import { messages } from './messages.ts';

/** An account's departure, in the verdict at the top of its page. */
export function DepartureInForce({ account: { departure } }: AccountSectionProps): ReactNode {
  if (!departure) return null;
  const { state, protocol, lastDay } = departure;
  if (state === 'REVERSED' || state === 'WITHDRAWN') return null;
  return (
    <div>
      {t(messages.inForce[state], { protocol, day: formatDay(lastDay) })}{' '}
      <TextLink to={departurePath(departure)}>{t(messages.seeReceipt)}</TextLink>
    </div>
  );
}
