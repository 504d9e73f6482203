import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import type { ReviewState } from '../api/schema.generated.ts';
import { listPath } from '../console/list-path.ts';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { DialogButton } from '../forms/ActionDialog.tsx';
import { choicesOf, SelectInput } from '../forms/fields.tsx';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { common } from '../i18n/common.ts';
import { formatDay } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Line } from '../ui/Lines.tsx';
import { StatusChip, type Tone } from '../ui/Status.tsx';
import { Hint, TextLink } from '../ui/text.tsx';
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
