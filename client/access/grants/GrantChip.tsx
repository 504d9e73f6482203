import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { VerdictChip } from '../../enforcement/standing/VerdictChip.tsx';
import { VerdictDetails } from '../../enforcement/standing/VerdictDetails.tsx';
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

/** A grant is not called in force, or ended, unless the directory agrees. */
export function GrantChip({ grant }: { grant: GrantSummaryFragment }): ReactNode {
  const { state, endReason, pendingChange, presence, verdict } = grant;
  const words = messages.grants;
  const name = t(endReason ? endNames[endReason] : grantStateNames[state]);
  if (pendingChange) {
    const { failure } = pendingChange;
    return (
      <Doubt
        tone={failure ? 'caution' : 'waiting'}
        label={t(state === 'ENDED' ? words.removing : words.adding)}
      >
        {failure?.message}
      </Doubt>
    );
  }
  if (presence && presence.answer !== 'PRESENT') {
    const isMissing = presence.answer === 'MISSING';
    return (
      <Doubt
        tone={isMissing ? 'danger' : 'caution'}
        label={t(isMissing ? words.missing : words.unchecked)}
      >
        {presence.why}
      </Doubt>
    );
  }
  if (verdict && verdict.answer !== 'PROVEN') {
    return (
      <Box sx={{ maxWidth: WIDEST }}>
        <VerdictChip verdict={verdict} />
        <Hint>{name}</Hint>
        <VerdictDetails verdict={verdict} />
      </Box>
    );
  }
  return <StatusChip tone={grantTones[state]} label={name} />;
}

const WIDEST = 320;

function Doubt({
  tone,
  label,
  children,
}: {
  tone: Tone;
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Box sx={{ maxWidth: WIDEST }}>
      <StatusChip tone={tone} label={label} />
      {children && <Hint>{children}</Hint>}
    </Box>
  );
}
