import type { ReactNode } from 'react';
import { request } from '../../platform/api/request.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { NoteInput } from '../../platform/forms/fields.tsx';
import { formatDay, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { DownloadButton } from '../../platform/ui/DownloadButton.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { StatusBanner, type Tone } from '../../platform/ui/Status.tsx';
import { ItemsSection } from './ItemsSection.tsx';
import { fates, messages, stateNames } from './messages.ts';
import { Progress } from './Progress.tsx';
import { countOf } from './review.ts';
import { ReviewReportDocument, type ReviewSummaryFragment } from './reviews.generated.ts';

interface Props {
  review: ReviewSummaryFragment;
}

function verdictOf(review: ReviewSummaryFragment): { tone: Tone; title: string } {
  const { state, closedAt, closing, lastDay } = review;
  const count = countOf(review, 'PENDING');
  if (closedAt) {
    const title = t(messages.closed, {
      state: t(stateNames[state]),
      when: formatInstant(closedAt),
    });
    return { tone: state === 'FINISHED' ? 'good' : 'neutral', title };
  }
  if (closing) return { tone: 'waiting', title: t(messages.closing) };
  if (count === 0) return { tone: 'good', title: t(messages.allAnswered) };
  return { tone: 'waiting', title: t(messages.toReview, { count, day: formatDay(lastDay) }) };
}

function CancelButton({ review: { id, title } }: Props): ReactNode {
  const words = messages.cancel;
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      title={t(words.action)}
      subject={title}
      action="cancelReview"
      defaults={{ note: '' }}
      variables={({ note }) => ({ id, note })}
      consequences={[t(words.stands), t(words.rest)]}
      submitLabel={t(words.action)}
      onClose={close}
    >
      <NoteInput required />
    </ActionDialog>
  );
  return (
    <DialogButton variant="outlined" dialog={dialog}>
      {t(words.action)}
    </DialogButton>
  );
}

export function ReviewPage({ record: review }: { record: ReviewSummaryFragment }): ReactNode {
  const { id, title, state, startedAt, startedBy } = review;
  const started = t(messages.started, { when: formatInstant(startedAt) });
  return (
    <Page
      title={t(messages.title, { title })}
      subtitle={[started, startedBy?.name].filter(Boolean).join(' · ')}
      actions={
        <>
          {review.canCancel && <CancelButton review={review} />}
          <DownloadButton
            file={async () => (await request(ReviewReportDocument, { id })).reviewReport}
          >
            {t(messages.download)}
          </DownloadButton>
        </>
      }
    >
      <StatusBanner {...verdictOf(review)}>
        {state === 'OPEN' ? t(fates[review.unanswered]) : review.cancelNote}
        <Progress review={review} />
      </StatusBanner>
      <ItemsSection review={review} />
    </Page>
  );
}
