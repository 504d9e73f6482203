import { TableCell } from '@mui/material';
import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import type { ReviewItemState } from '../../platform/api/schema.generated.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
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
const unbroken = { whiteSpace: 'nowrap' };

const tones: Record<ReviewItemState, Tone> = {
  PENDING: 'waiting',
  KEPT: 'good',
  REVOKED: 'barred',
  KEPT_UNANSWERED: 'caution',
  REVOKED_UNANSWERED: 'barred',
  ENDED: 'neutral',
  CANCELLED: 'neutral',
};

export function GrantCells({ item: { grant, unitCode } }: Props): ReactNode {
  const end = grant.endedAt ?? grant.endsAt;
  return (
    <>
      <TableCell>
        <AccountLink account={grant.person} />
      </TableCell>
      <TableCell>{unitCode}</TableCell>
      <TableCell>
        {grant.entitlement.name}
        {grant.entitlement.privileged && <Hint>{t(words.privileged)}</Hint>}
      </TableCell>
      <TableCell sx={{ maxWidth: 240 }}>
        {t(originNames[grant.origin])}
        <Hint>{grant.justification}</Hint>
      </TableCell>
      <TableCell sx={unbroken}>
        {end ? formatInstant(end) : t(words.noEnd)}
        {grant.state !== 'ACTIVE' && (
          <Hint>{t(grant.endedAt ? words.ended : words.scheduled)}</Hint>
        )}
      </TableCell>
    </>
  );
}

export function Outcome({ item }: Props): ReactNode {
  const { state, decidedBy, onBehalfOf, decidedAt, note, grant } = item;
  const { pendingChange, person } = grant;
  const isOwn = useViewer().id === person.id;
  const who = [decidedBy?.name, onBehalfOf && t(words.onBehalfOf, onBehalfOf)]
    .filter(Boolean)
    .join(' ');
  return (
    <>
      <StatusChip tone={tones[state]} label={t(itemStateNames[state])} />
      {(state === 'REVOKED' || state === 'REVOKED_UNANSWERED') && (
        <div>
          {t(pendingChange ? words.removing : words.verified)} {pendingChange?.failure?.message}
        </div>
      )}
      {state === 'PENDING' && isOwn && <Hint>{t(words.own)}</Hint>}
      <Hint>{[who, decidedAt && formatInstant(decidedAt), note].filter(Boolean).join(' · ')}</Hint>
    </>
  );
}
