import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { VerdictChip } from '../../enforcement/standing/VerdictChip.tsx';
import { VerdictDetails } from '../../enforcement/standing/VerdictDetails.tsx';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import type { ReviewItemState } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { RowActions } from '../../platform/resources/BulkActions.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { originNames } from '../grants/messages.ts';
import { itemStateNames, messages } from './messages.ts';
import type { ReviewRowFragment } from './reviews.generated.ts';

interface Props {
  item: ReviewRowFragment;
}

const words = messages.items;

const tones: Record<ReviewItemState, Tone> = {
  PENDING: 'waiting',
  KEPT: 'good',
  REVOKED: 'barred',
  KEPT_UNANSWERED: 'caution',
  REVOKED_UNANSWERED: 'barred',
  ENDED: 'neutral',
  CANCELLED: 'neutral',
};

function End({ item: { grant } }: Props): ReactNode {
  const end = grant.endedAt ?? grant.endsAt;
  return (
    <Box sx={{ whiteSpace: 'nowrap' }}>
      {end ? formatInstant(end) : t(words.noEnd)}
      {grant.state !== 'ACTIVE' && <Hint>{t(grant.endedAt ? words.ended : words.scheduled)}</Hint>}
    </Box>
  );
}

function Outcome({ item }: Props): ReactNode {
  const { state, decidedBy, onBehalfOf, decidedAt, note, grant } = item;
  const verdict = (state === 'REVOKED' || state === 'REVOKED_UNANSWERED') && grant.verdict;
  const { pendingChange, person } = grant;
  const isOwn = useViewer().id === person.id;
  const who = [decidedBy?.name, onBehalfOf && t(words.onBehalfOf, onBehalfOf)]
    .filter(Boolean)
    .join(' ');
  return (
    <>
      <StatusChip tone={tones[state]} label={t(itemStateNames[state])} />
      {verdict &&
        (pendingChange ? (
          <div>
            {t(words.removing)} {pendingChange.failure?.message}
          </div>
        ) : (
          <Box sx={{ maxWidth: { sm: 320 }, mt: 0.5 }}>
            {verdict.answer === 'PROVEN' ? t(words.verified) : <VerdictChip verdict={verdict} />}
            <VerdictDetails verdict={verdict} />
          </Box>
        ))}
      {state === 'PENDING' && isOwn && <Hint>{t(words.own)}</Hint>}
      <Hint>{[who, decidedAt && formatInstant(decidedAt), note].filter(Boolean).join(' · ')}</Hint>
    </>
  );
}

export const itemColumns: Column<ReviewRowFragment>[] = [
  { label: t(words.person), render: ({ grant }) => <AccountLink account={grant.person} /> },
  { label: t(common.unit), render: ({ unitCode }) => unitCode },
  {
    label: t(words.access),
    render: ({ grant: { entitlement } }) => (
      <>
        {entitlement.name}
        {entitlement.privileged && <Hint>{t(words.privileged)}</Hint>}
      </>
    ),
  },
  {
    label: t(words.origin),
    render: ({ grant }) => (
      <Box sx={{ maxWidth: { sm: 240 } }}>
        {t(originNames[grant.origin])}
        <Hint>{grant.justification}</Hint>
      </Box>
    ),
  },
  { label: t(words.end), render: (item) => <End item={item} /> },
  {
    label: t(common.state),
    render: (item) => (item.canDecide ? <RowActions row={item} /> : <Outcome item={item} />),
  },
];
