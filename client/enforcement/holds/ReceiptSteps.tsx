import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDuration, formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ToneIcon } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { isUnverified, stateTones } from './hold.ts';
import type { ReceiptFragment } from './holds.generated.ts';
import { messages } from './messages.ts';

const { receipt } = messages;

const list = {
  display: 'grid',
  gridTemplateColumns: { sm: 'repeat(3, 1fr)' },
  gap: 2,
  m: 0,
  p: 0,
};

/** Recorded, applied and verified are different facts, each with its own time. */
export function ReceiptSteps({ hold }: { hold: ReceiptFragment }): ReactNode {
  const verifiedAt = isUnverified(hold) ? null : hold.verifiedAt;
  const steps = [
    { label: receipt.recorded, at: hold.recordedAt, afterMs: null },
    { label: receipt.applied, at: hold.appliedAt, afterMs: hold.appliedAfterMs },
    { label: receipt.verified, at: verifiedAt, afterMs: hold.verifiedAfterMs },
  ];
  const pendingTone = stateTones[hold.state];
  const pendingText = t(pendingTone === 'waiting' ? receipt.waiting : receipt.notReached);
  return (
    <Box component="ol" aria-label={t(receipt.steps)} sx={list}>
      {steps.map(({ label, at, afterMs }) => (
        <Box component="li" key={label.en} sx={{ display: 'flex', gap: 1 }}>
          <ToneIcon tone={at ? 'good' : pendingTone} />
          <div>
            <Typography sx={{ fontWeight: 650 }}>{t(label)}</Typography>
            <Hint>
              {at ? formatExactInstant(at) : pendingText}
              {at && afterMs != null && <b>{` · +${formatDuration(afterMs)}`}</b>}
            </Hint>
          </div>
        </Box>
      ))}
    </Box>
  );
}
