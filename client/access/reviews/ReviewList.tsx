import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { ReviewState } from '../../platform/api/schema.generated.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { decisionNames, messages, stateNames } from './messages.ts';
import { Progress } from './Progress.tsx';
import { countOf, reviewPath } from './review.ts';
import { ReviewsAwaitingMeDocument, type ReviewSummaryFragment } from './reviews.generated.ts';
import { StartDialog } from './StartDialog.tsx';

const tones: Record<ReviewState, Tone> = {
  OPEN: 'waiting',
  FINISHED: 'good',
  CANCELLED: 'neutral',
};

const columns: Column<ReviewSummaryFragment>[] = [
  {
    label: t(messages.review),
    render: (row) => (
      <>
        <TextLink to={reviewPath(row)}>{row.title}</TextLink>
        <Hint>{row.startedBy?.name}</Hint>
      </>
    ),
  },
  {
    label: t(messages.deadline),
    render: ({ lastDay, unanswered }) => (
      <>
        {formatDay(lastDay)}
        <Hint>{t(messages.unanswered, { fate: t(decisionNames[unanswered]).toLowerCase() })}</Hint>
      </>
    ),
  },
  { label: t(messages.progress), secondary: true, render: (row) => <Progress review={row} /> },
  {
    label: t(common.state),
    render: ({ state }) => <StatusChip tone={tones[state]} label={t(stateNames[state])} />,
  },
];

export function ReviewList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.reviews)}
      subtitle={t(messages.subtitle)}
      columns={columns}
      empty={t(messages.empty)}
      pollWhile={({ closing }) => closing}
      filters={<SelectInput name="state" label={t(common.state)} choices={choicesOf(stateNames)} />}
      actions={
        can('review:start') && (
          <DialogButton variant="contained" dialog={(close) => <StartDialog onClose={close} />}>
            {t(messages.start.action)}
          </DialogButton>
        )
      }
    />
  );
}

export function ReviewsCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.waiting)}
      query={useApiQuery(ReviewsAwaitingMeDocument, {})}
      empty={t(messages.noneWaiting)}
      to={listPath('revisoes', { state: 'OPEN' })}
    >
      {(review) => (
        <Line
          key={review.id}
          detail={t(messages.toReview, {
            count: countOf(review, 'PENDING'),
            day: formatDay(review.lastDay),
          })}
        >
          <TextLink to={reviewPath(review)}>{review.title}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
