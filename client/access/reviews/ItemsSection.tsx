import { Chip, Pagination, TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { ReviewItemState } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { type Answer, DecideDialog } from './DecideDialog.tsx';
import { ItemTable } from './ItemTable.tsx';
import { itemStateNames, messages } from './messages.ts';
import { countOf } from './review.ts';
import { ReviewItemsDocument, type ReviewSummaryFragment } from './reviews.generated.ts';

const PER_PAGE = 50;
const STATES = Object.keys(itemStateNames) as ReviewItemState[];
const words = messages.items;

export function ItemsSection({ review }: { review: ReviewSummaryFragment }): ReactNode {
  const [chosen, setChosen] = useState<ReviewItemState | undefined>('PENDING');
  const [typed, setTyped] = useState('');
  const [page, setPage] = useState(1);
  const [answer, setAnswer] = useState<Answer>();
  const q = useSettledText(typed);
  const states = STATES.filter((each) => countOf(review, each) > 0);
  const state = states.find((each) => each === chosen);
  const query = useApiQuery(
    ReviewItemsDocument,
    { reviewId: review.id, filter: { q, states: state && [state] }, page, perPage: PER_PAGE },
    {
      keepPrevious: true,
      pollWhile: ({ reviewItems }) =>
        review.closing || reviewItems.items.some(({ grant }) => grant.pendingChange),
    },
  );
  const pages = Math.max(Math.ceil((query.data?.reviewItems.total ?? 0) / PER_PAGE), 1);
  // Answering the last page's items makes that page go.
  if (query.data && page > pages) setPage(pages);

  return (
    <Section title={t(words.title)}>
      <Row spread>
        <Row>
          {[...states, undefined].map((each) => (
            <Chip
              key={each ?? 'all'}
              label={`${t(each ? itemStateNames[each] : common.all)} (${formatNumber(countOf(review, each))})`}
              color={each === state ? 'primary' : 'default'}
              variant={each === state ? 'filled' : 'outlined'}
              aria-pressed={each === state}
              onClick={() => {
                setChosen(each);
                setPage(1);
              }}
            />
          ))}
        </Row>
        <TextField
          type="search"
          label={t(words.search)}
          value={typed}
          sx={{ width: 240 }}
          onChange={({ target }) => {
            setTyped(target.value);
            setPage(1);
          }}
        />
      </Row>
      <Loaded query={query}>
        {({ reviewItems: { items } }) =>
          items.length === 0 ? (
            <Hint>{t(common.noMatch)}</Hint>
          ) : (
            // The key drops the selection whenever other rows come into view.
            <ItemTable key={`${state} ${page} ${q}`} items={items} onAnswer={setAnswer} />
          )
        }
      </Loaded>
      {pages > 1 && (
        <Pagination
          hidePrevButton
          hideNextButton
          count={pages}
          page={page}
          aria-label={t(words.pages)}
          getItemAriaLabel={(_, number) => t(words.page, { page: number ?? '' })}
          onChange={(_, number) => setPage(number)}
        />
      )}
      {answer && (
        <DecideDialog reviewId={review.id} {...answer} onClose={() => setAnswer(undefined)} />
      )}
    </Section>
  );
}
