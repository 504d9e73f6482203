import type { ReactNode } from 'react';
import { AT_A_GLANCE } from '../api/count.ts';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
import { LockedOutAccountsDocument } from './accounts.generated.ts';
import { messages } from './messages.ts';
import { accountPath } from './naming.ts';

export function LockedOutCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.lockedOut)}
      query={useApiQuery(LockedOutAccountsDocument, AT_A_GLANCE)}
      empty={t(messages.noneLockedOut)}
      to={listPath('contas', { status: 'LOCKED_OUT' })}
    >
      {({ id, name, lockedUntil }) => (
        <Line
          key={id}
          detail={lockedUntil && t(messages.until, { at: formatInstant(lockedUntil) })}
        >
          <TextLink to={accountPath({ id })}>{name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
