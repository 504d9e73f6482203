import type { ReactNode } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { LIMITED_COUNT } from '../../platform/api/count.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { messages } from './messages.ts';
import { LockedOutAccountsDocument } from './sign-in.generated.ts';

export function LockedOutCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.lockedOut)}
      query={useApiQuery(LockedOutAccountsDocument, LIMITED_COUNT)}
      empty={t(messages.noneLockedOut)}
      to={listPath('contas', { status: 'LOCKED_OUT' })}
    >
      {({ id, name, lockedUntil, lockedInDirectory }) => (
        <Line
          key={id}
          detail={
            lockedUntil &&
            t(lockedInDirectory ? messages.inDirectoryUntil : messages.inGuaritaUntil, {
              at: formatInstant(lockedUntil),
            })
          }
        >
          <TextLink to={accountPath({ id })}>{name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
