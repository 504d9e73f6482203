import type { ReactNode } from 'react';
import type { GrantState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import type { GrantSummaryFragment } from './grants.generated.ts';
import { endNames, grantStateNames, messages } from './messages.ts';

const grantTones: Record<GrantState, Tone> = {
  SCHEDULED: 'waiting',
  ACTIVE: 'good',
  ENDED: 'neutral',
};

/** A grant is not called in force, or ended, before the directory agrees. */
export function GrantChip({ grant }: { grant: GrantSummaryFragment }): ReactNode {
  const { state, endReason, pendingChange } = grant;
  if (!pendingChange) {
    const label = t(endReason ? endNames[endReason] : grantStateNames[state]);
    return <StatusChip tone={grantTones[state]} label={label} />;
  }
  const { failure } = pendingChange;
  const label = t(state === 'ENDED' ? messages.grants.removing : messages.grants.adding);
  return (
    <div>
      <StatusChip tone={failure ? 'caution' : 'waiting'} label={label} />
      {failure && <Hint>{failure.message}</Hint>}
    </div>
  );
}
