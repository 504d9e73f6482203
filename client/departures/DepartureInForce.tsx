import type { ReactNode } from 'react';
import type { AccountDetailsFragment } from '../accounts/accounts.generated.ts';
import { formatDay } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { TextLink } from '../ui/text.tsx';
import { departurePath } from './departure.ts';
import { messages } from './messages.ts';

/** An account's departure, in the verdict at the top of its page. */
export function DepartureInForce({
  departure,
}: {
  departure: NonNullable<AccountDetailsFragment['departure']>;
}): ReactNode {
  const { state, protocol, lastDay } = departure;
  if (state === 'REVERSED' || state === 'WITHDRAWN') return null;
  return (
    <div>
      {t(messages.inForce[state], { protocol, day: formatDay(lastDay) })}{' '}
      <TextLink to={departurePath(departure)}>{t(messages.seeReceipt)}</TextLink>
    </div>
  );
}
