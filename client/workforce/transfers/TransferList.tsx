import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { TransferState } from '../../platform/api/schema.generated.ts';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { messages, stateNames } from './messages.ts';
import { TransferActions } from './PendingTransfer.tsx';
import { IncomingTransfersDocument, type TransferSummaryFragment } from './transfers.generated.ts';

const tones: Record<TransferState, Tone> = {
  PENDING: 'waiting',
  ACCEPTED: 'good',
  DECLINED: 'neutral',
};

function routeOf({ fromUnitCode, toUnitCode }: TransferSummaryFragment): string {
  return t(messages.route, { from: fromUnitCode, to: toUnitCode });
}

const columns: Column<TransferSummaryFragment>[] = [
  // No link: the account is outside the scope of one of the two units.
  {
    label: t(common.name),
    render: (row) => (
      <>
        {nameAndLogin(row.person)}
        <Hint>{routeOf(row)}</Hint>
      </>
    ),
  },
  {
    label: t(messages.requested),
    secondary: true,
    render: ({ requestedAt, requestedBy, note }) => (
      <>
        {formatInstant(requestedAt)}
        <Hint>{[requestedBy?.name, note].filter(Boolean).join(' · ')}</Hint>
      </>
    ),
  },
  {
    label: t(common.state),
    render: (row) => (
      <>
        <Row>
          <StatusChip tone={tones[row.state]} label={t(stateNames[row.state])} />
          <TransferActions transfer={row} />
        </Row>
        <Hint>{[row.decidedBy?.name, row.decisionNote].filter(Boolean).join(' · ')}</Hint>
      </>
    ),
  },
];

export function TransferList(): ReactNode {
  return (
    <ListPage
      title={t(messages.transfers)}
      columns={columns}
      empty={t(messages.empty)}
      filters={<SelectInput name="state" label={t(common.state)} choices={choicesOf(stateNames)} />}
    />
  );
}

export function IncomingCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.incoming)}
      query={useApiQuery(IncomingTransfersDocument, {})}
      empty={t(messages.noneIncoming)}
      to={listPath('transferencias', { state: 'PENDING' })}
    >
      {(transfer) => (
        <Line
          key={transfer.id}
          detail={routeOf(transfer)}
          end={<TransferActions transfer={transfer} />}
        >
          {transfer.person.name}
        </Line>
      )}
    </WaitingCard>
  );
}
