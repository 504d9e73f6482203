import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { DecideButton } from './DecideButton.tsx';
import { clueNames, messages, stateNames } from './messages.ts';
import { OpenSuccessionsDocument, type SuccessionSummaryFragment } from './succession.generated.ts';

function HeldChip({ state, former }: SuccessionSummaryFragment): ReactNode {
  return (
    state === 'OPEN' &&
    former.holds.length > 0 && <StatusChip tone="caution" label={t(messages.held)} />
  );
}

const columns: Column<SuccessionSummaryFragment>[] = [
  {
    label: t(messages.former),
    render: (row) => (
      <>
        <AccountLink account={row.former} />
        <HeldChip {...row} />
      </>
    ),
  },
  { label: t(messages.present), render: ({ account }) => <AccountLink account={account} /> },
  { label: t(messages.clue), secondary: true, render: ({ clue }) => t(clueNames[clue]) },
  {
    label: t(common.state),
    render: (row) => (
      <>
        <Row>
          <StatusChip
            tone={row.state === 'OPEN' ? 'waiting' : 'neutral'}
            label={t(stateNames[row.state])}
          />
          <DecideButton {...row} />
        </Row>
        <Hint>
          {[row.decidedBy?.name, formatInstant(row.decidedAt ?? row.foundAt), row.note]
            .filter(Boolean)
            .join(' · ')}
        </Hint>
      </>
    ),
  },
];

export function SuccessionList(): ReactNode {
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      filters={<SelectInput name="state" label={t(common.state)} choices={choicesOf(stateNames)} />}
    />
  );
}

export function SuccessionCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.title)}
      query={useApiQuery(OpenSuccessionsDocument, {})}
      empty={t(messages.empty)}
      to={listPath('contas-recriadas', { state: 'OPEN' })}
    >
      {(row) => (
        <Line key={row.id} detail={t(messages.inPlaceOf, row.former)} end={<HeldChip {...row} />}>
          {nameAndLogin(row.account)}
        </Line>
      )}
    </WaitingCard>
  );
}
