import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { messages, proposalStates } from './messages.ts';
import { PendingProposalsDocument, type ProposalSummaryFragment } from './proposals.generated.ts';

export const whoAndWhen = (person: { name: string } | null | undefined, at: string): string =>
  [person?.name, formatInstant(at)].filter(Boolean).join(' · ');

const linkTo = ({ id, systemName }: ProposalSummaryFragment): ReactNode => (
  <TextLink to={`/propostas/${id}`}>{systemName}</TextLink>
);

const columns: Column<ProposalSummaryFragment>[] = [
  { label: t(messages.system), render: linkTo },
  { label: t(messages.state), render: ({ state }) => t(proposalStates[state]) },
  { label: t(messages.proposedBy), render: (row) => whoAndWhen(row.proposedBy, row.proposedAt) },
  { label: t(messages.justification), secondary: true, render: (row) => row.justification },
];

export function ProposalList(): ReactNode {
  return (
    <ListPage
      title={t(messages.proposals)}
      subtitle={t(messages.subtitle)}
      columns={columns}
      empty={t(messages.empty)}
    />
  );
}

export function ProposalsCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.card)}
      query={useApiQuery(PendingProposalsDocument, {})}
      empty={t(messages.noneWaiting)}
      to="/propostas"
    >
      {(row) => (
        <Line key={row.id} detail={whoAndWhen(row.proposedBy, row.proposedAt)}>
          {linkTo(row)}
        </Line>
      )}
    </WaitingCard>
  );
}
