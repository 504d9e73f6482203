import type { ReactNode } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { causeOf, isSettling, receiptPath } from './hold.ts';
import {
  DirectoryLeftoversDocument,
  WaitingHoldsDocument,
  type HoldSummaryFragment,
} from './holds.generated.ts';
import { HoldStateChip } from './HoldStateChip.tsx';
import { HoldVerdict } from './HoldVerdict.tsx';
import { messages } from './messages.ts';

/** A hold that leads to its receipt. */
export function ReceiptLine({ hold }: { hold: HoldSummaryFragment }): ReactNode {
  return (
    <Line detail={hold.account.login} end={<HoldStateChip hold={hold} />}>
      <TextLink to={receiptPath(hold)}>{hold.account.name}</TextLink>
      <HoldVerdict hold={hold} />
    </Line>
  );
}

export function UnverifiedCard(): ReactNode {
  const query = useApiQuery(
    WaitingHoldsDocument,
    { filter: { unverified: true } },
    { pollWhile: ({ waiting }) => waiting.items.some(isSettling) },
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

/** For Guarita's admins, who are the ones in touch with whoever runs the directory. */
export function DirectoryLeftoversCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.toMend)}
      query={useApiQuery(DirectoryLeftoversDocument, {})}
      empty={t(messages.noneToMend)}
    >
      {(hold) => (
        <Line key={hold.id}>
          <TextLink to={accountPath(hold.account)}>{hold.account.name}</TextLink>
          <HoldVerdict hold={hold} />
        </Line>
      )}
    </WaitingCard>
  );
}
