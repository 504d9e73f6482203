import { Chip, TextField } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { request } from '../../platform/api/request.ts';
import type { ReviewItemState } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { RecordTable } from '../../platform/resources/RecordTable.tsx';
import { RelatedList } from '../../platform/resources/RelatedList.tsx';
import type { Bulk } from '../../platform/resources/selection.ts';
import type { RelatedResource } from '../../platform/slots/console-feature.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { DecideDialog } from './DecideDialog.tsx';
import { itemColumns } from './item-columns.tsx';
import { decisionNames, itemStateNames, messages } from './messages.ts';
import { countOf } from './review.ts';
import {
  ReviewItemsDocument,
  type ReviewRowFragment,
  type ReviewSummaryFragment,
} from './reviews.generated.ts';

const PER_PAGE = 50;
const STATES = Object.keys(itemStateNames) as ReviewItemState[];
const words = messages.items;

export const reviewItems: RelatedResource<ReviewRowFragment> = {
  name: 'review-items',
  fetch: async (reviewId, list) =>
    (await request(ReviewItemsDocument, { reviewId, ...list })).reviewItems,
};

function decisionsOn(reviewId: string): Bulk<ReviewRowFragment> {
  return {
    nameOf: ({ grant }) => `${nameAndLogin(grant.person)}, ${grant.entitlement.name}`,
    actions: (['KEEP', 'REVOKE'] as const).map((decision) => ({
      label: t(decisionNames[decision]),
      danger: decision === 'REVOKE',
      appliesTo: ({ canDecide }) => canDecide,
      dialog: (items, close) => (
        <DecideDialog reviewId={reviewId} decision={decision} items={items} onClose={close} />
      ),
    })),
  };
}

export function ItemsSection({ review }: { review: ReviewSummaryFragment }): ReactNode {
  const [chosen, setChosen] = useState<ReviewItemState | undefined>('PENDING');
  const [typed, setTyped] = useState('');

  const q = useSettledText(typed);
  const states = STATES.filter((each) => countOf(review, each) > 0);
  const state = states.find((each) => each === chosen);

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
              onClick={() => setChosen(each)}
            />
          ))}
        </Row>
        <TextField
          type="search"
          label={t(words.search)}
          value={typed}
          sx={{ width: 240 }}
          onChange={({ target }) => setTyped(target.value)}
        />
      </Row>
      <RelatedList
        resource={reviewItems}
        filter={{ q, states: state && [state] }}
        perPage={PER_PAGE}
        bulk={decisionsOn(review.id)}
        pollWhile={({ grant }) => review.closing || Boolean(grant.pendingChange)}
      >
        {(items) =>
          items.length === 0 ? (
            <Hint>{t(common.noMatch)}</Hint>
          ) : (
            <RecordTable label={t(words.title)} columns={itemColumns} />
          )
        }
      </RelatedList>
    </Section>
  );
}
