import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { ReviewDecision } from '../../platform/api/schema.generated.ts';
import { BulkActionDialog } from '../../platform/forms/BulkActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { announce } from '../../platform/ui/Announcements.tsx';
import { decisionNames, messages } from './messages.ts';
import type { ReviewRowFragment } from './reviews.generated.ts';

interface Props {
  reviewId: string;
  decision: ReviewDecision;
  items: ReviewRowFragment[];
  onClose: () => void;
}

const words = messages.decide;

function report({ decided, skipped }: { decided: number; skipped: number }): void {
  const done = t(words.done, { count: decided });
  announce(skipped > 0 ? `${done} ${t(words.skipped, { count: skipped })}` : done);
}

export function DecideDialog({ reviewId, decision, items, onClose }: Props): ReactNode {
  const revokes = decision === 'REVOKE';
  const title = t(words.title, { action: t(decisionNames[decision]), count: items.length });
  const approves = items.some(({ endIfKept }) => endIfKept) ? [t(words.approves)] : [];

  function detailOf({ grant, unitCode, endIfKept }: ReviewRowFragment): string {
    const end = !revokes && (endIfKept ?? grant.endsAt);
    const until = end && t(words.until, { when: formatInstant(end) });
    return [unitCode, grant.entitlement.name, until].filter(Boolean).join(' · ');
  }

  return (
    <BulkActionDialog
      rows={items}
      describe={(item) => ({ name: nameAndLogin(item.grant.person), detail: detailOf(item) })}
      title={title}
      action="decideReviewItems"
      defaults={{ note: '' }}
      variables={(itemIds, { note }) => ({ reviewId, decision, note, itemIds })}
      consequences={revokes ? [t(words.removes), t(words.tells)] : [t(words.keeps), ...approves]}
      submitLabel={title}
      danger={revokes}
      onDone={({ decideReviewItems }) => report(decideReviewItems)}
      onClose={onClose}
    >
      <TextInput
        name="note"
        label={revokes ? t(words.reason) : t(common.optional, { label: t(words.reason) })}
        required={revokes}
      />
    </BulkActionDialog>
  );
}
