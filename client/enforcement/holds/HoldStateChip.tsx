import type { ReactNode } from 'react';
import type { Hold } from '../../platform/api/schema.generated.ts';
import { formatDuration } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { VerdictChip } from '../standing/VerdictChip.tsx';
import { isProven, stateTones, type Judged } from './hold.ts';
import { stateNames } from './messages.ts';

export function HoldStateChip(props: { hold: Judged & Pick<Hold, 'verifiedAfterMs'> }): ReactNode {
  const { state, verifiedAfterMs, verdict } = props.hold;
  if (state === 'VERIFIED' && !isProven(props.hold)) return <VerdictChip verdict={verdict} />;
  const took = state === 'VERIFIED' && verifiedAfterMs != null && formatDuration(verifiedAfterMs);
  const label = [t(stateNames[state]), took].filter(Boolean).join(' · ');
  return <StatusChip tone={stateTones[state]} label={label} />;
}
