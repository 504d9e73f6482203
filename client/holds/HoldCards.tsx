import type { ReactNode } from 'react';
import { accountPath } from '../accounts/naming.ts';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
import { causeOf, receiptPath } from './hold.ts';
import { type HoldSummaryFragment, WaitingHoldsDocument } from './holds.generated.ts';
import { HoldStateChip } from './HoldStateChip.tsx';
import { messages } from './messages.ts';

/** A hold that leads to its receipt. */
export function ReceiptLine({ hold }: { hold: HoldSummaryFragment }): ReactNode {
  return (
    <Line detail={hold.account.login} end={<HoldStateChip hold={hold} />}>
      <TextLink to={receiptPath(hold)}>{hold.account.name}</TextLink>
    </Line>
  );
}

export function UnverifiedCard(): ReactNode {
  const query = useApiQuery(
    WaitingHoldsDocument,
    { filter: { unverified: true } },
    { pollWhile: ({ waiting }) => waiting.total > 0 },
  );
  return (
    <WaitingCard
      title={t(messages.unverified)}
      query={query}
      empty={t(messages.allVerified)}
      to={listPath('bloqueios', { view: 'unverified' })}
    >
      {(hold) => <ReceiptLine key={hold.id} hold={hold} />}
    </WaitingCard>
  );
}

export function AwaitingRecoveryCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.awaitingRecovery)}
      query={useApiQuery(WaitingHoldsDocument, { filter: { active: true, kind: 'COMPROMISE' } })}
      empty={t(messages.noneAwaiting)}
      to={listPath('bloqueios', { view: 'active', kind: 'COMPROMISE' })}
    >
      {(hold) => (
        <Line key={hold.id} detail={`${causeOf(hold)} · ${formatInstant(hold.recordedAt)}`}>
          <TextLink to={accountPath(hold.account)}>{hold.account.name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
