import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { DriftState } from '../../platform/api/schema.generated.ts';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusBanner, StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { OpenFindingsDocument, type FindingSummaryFragment as Finding } from './drift.generated.ts';
import { memberKindNames, messages, stateNames } from './messages.ts';
import { changeOf, ResolveButtons } from './ResolveDialogs.tsx';

/** As many as the server resolves at once. */
const MOST_AT_ONCE = 1000;

const tones: Record<DriftState, Tone> = {
  OPEN: 'waiting',
  ADOPTED: 'good',
  REVERTED: 'good',
  VANISHED: 'neutral',
};

function FindingChip({ state, heldBack }: Finding): ReactNode {
  if (state === 'OPEN' && heldBack)
    return <StatusChip tone="caution" label={t(messages.heldBack)} />;
  return <StatusChip tone={tones[state]} label={t(stateNames[state])} />;
}

function outcomeOf({ endorsedBy, resolvedAt, resolvedBy, note, state }: Finding): ReactNode {
  if (!resolvedAt) return endorsedBy && t(messages.endorsed, endorsedBy);
  const who = resolvedBy?.name ?? (state === 'REVERTED' && t(messages.automatically));
  return [who, formatInstant(resolvedAt), note].filter(Boolean).join(' · ');
}

const columns: Column<Finding>[] = [
  {
    label: t(messages.member),
    render: ({ person, memberName, memberKind }) =>
      person ? (
        <AccountLink account={person} />
      ) : (
        <>
          {memberName}
          <Hint>{t(memberKindNames[memberKind])}</Hint>
        </>
      ),
  },
  {
    label: t(messages.change),
    render: (row) => (
      <>
        {changeOf(row)}
        <Hint>{row.entitlement.name}</Hint>
      </>
    ),
  },
  { label: t(messages.found), secondary: true, render: ({ foundAt }) => formatInstant(foundAt) },
  {
    label: t(common.state),
    render: (row) => (
      <>
        <Row>
          <FindingChip {...row} />
          <ResolveButtons findings={[row]} />
        </Row>
        <Hint>{outcomeOf(row)}</Hint>
      </>
    ),
  },
];

export function DriftList(): ReactNode {
  const open = useApiQuery(OpenFindingsDocument, { perPage: MOST_AT_ONCE }).data;
  const count = open?.heldBack.total ?? 0;
  return (
    <ListPage
      title={t(messages.drift)}
      subtitle={t(messages.subtitle)}
      actions={<ResolveButtons findings={open?.waiting.items ?? []} several />}
      banner={
        count > 0 && (
          <StatusBanner tone="caution" title={t(messages.heldBackTitle, { count })}>
            {t(messages.heldBackHelp)}
          </StatusBanner>
        )
      }
      columns={columns}
      empty={t(messages.empty)}
      filters={<SelectInput name="state" label={t(common.state)} choices={choicesOf(stateNames)} />}
    />
  );
}

export function DriftCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.drift)}
      query={useApiQuery(OpenFindingsDocument, { perPage: 5 })}
      empty={t(messages.empty)}
      to={listPath('divergencias', { state: 'OPEN' })}
    >
      {(finding) => (
        <Line
          key={finding.id}
          detail={changeOf(finding)}
          end={finding.heldBack && <FindingChip {...finding} />}
        >
          {finding.memberName}
        </Line>
      )}
    </WaitingCard>
  );
}
