import type { ReactNode } from 'react';
import { accountPath } from '../accounts/naming.ts';
import { useApiQuery } from '../api/hooks.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { t } from '../i18n/translate.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
import { ErasableAccountsDocument } from './evidence.generated.ts';
import { messages } from './messages.ts';

/** Absent for the first years, when it would only ever be empty. */
export function ErasableCard(): ReactNode {
  const query = useApiQuery(ErasableAccountsDocument, {});
  if (!query.data?.waiting.total) return null;
  return (
    <WaitingCard title={t(messages.erasure.waiting)} query={query}>
      {({ id, name, unitCode }) => (
        <Line key={id} detail={unitCode}>
          <TextLink to={accountPath({ id })}>{name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
