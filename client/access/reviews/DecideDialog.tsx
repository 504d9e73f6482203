import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { ReviewDecision } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { announce } from '../../platform/ui/Announcements.tsx';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { decisionNames, messages } from './messages.ts';
import { DecideReviewItemsDocument, type ReviewRowFragment } from './reviews.generated.ts';

/** The items as they were on screen: the dialog sends exactly those that it lists. */
export interface Answer {
  decision: ReviewDecision;
  items: ReviewRowFragment[];
}

const words = messages.decide;

function report({ decided, skipped }: { decided: number; skipped: number }): void {
  const done = t(words.done, { count: decided });
  announce(skipped > 0 ? `${done} ${t(words.skipped, { count: skipped })}` : done);
}

export function DecideDialog({
  reviewId,
  decision,
  items,
  onClose,
}: Answer & { reviewId: string; onClose: () => void }): ReactNode {
  const revokes = decision === 'REVOKE';
  const title = t(words.title, { action: t(decisionNames[decision]), count: items.length });
  const approves = items.some(({ endIfKept }) => endIfKept) ? [t(words.approves)] : [];

  function detailOf({ grant, unitCode, endIfKept }: ReviewRowFragment): string {
    const end = !revokes && (endIfKept ?? grant.endsAt);
    const until = end && t(words.until, { when: formatInstant(end) });
    return [unitCode, grant.entitlement.name, until].filter(Boolean).join(' · ');
  }

  return (
    <ActionDialog
      title={title}
      mutation={DecideReviewItemsDocument}
      defaults={{ note: '' }}
      variables={({ note }) => ({ reviewId, decision, note, itemIds: items.map(({ id }) => id) })}
      consequences={revokes ? [t(words.removes), t(words.tells)] : [t(words.keeps), ...approves]}
      submitLabel={title}
      danger={revokes}
      onDone={({ decideReviewItems }) => report(decideReviewItems)}
      onClose={onClose}
    >
      <Box
        role="group"
        aria-label={t(messages.items.title)}
        tabIndex={0}
        sx={{ maxHeight: 280, overflowY: 'auto' }}
      >
        <Lines>
          {items.map((item) => (
            <Line key={item.id} detail={detailOf(item)}>
              {nameAndLogin(item.grant.person)}
            </Line>
          ))}
        </Lines>
      </Box>
      <TextInput
        name="note"
        label={revokes ? t(words.reason) : t(common.optional, { label: t(words.reason) })}
        required={revokes}
      />
    </ActionDialog>
  );
}
