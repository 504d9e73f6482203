import type { ReactNode } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { ErasableAccountsDocument } from './erasure.generated.ts';
import { messages } from './messages.ts';

/** Hidden while no account can be erased, as in the first years of an installation. */
export function ErasableCard(): ReactNode {
  const query = useApiQuery(ErasableAccountsDocument, {});
  if (!query.data?.waiting.total) return null;
  return (
    <WaitingCard title={t(messages.waiting)} query={query}>
      {({ id, name, unitCode }) => (
        <Line key={id} detail={unitCode}>
          <TextLink to={accountPath({ id })}>{name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
