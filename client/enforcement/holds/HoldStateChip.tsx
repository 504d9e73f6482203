import type { ReactNode } from 'react';
import type { Hold } from '../../platform/api/schema.generated.ts';
import { formatDuration } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { stateTones } from './hold.ts';
import { stateNames } from './messages.ts';

export function HoldStateChip(props: { hold: Pick<Hold, 'state' | 'verifiedAfterMs'> }): ReactNode {
  const { state, verifiedAfterMs } = props.hold;
  const took = state === 'VERIFIED' && verifiedAfterMs != null && formatDuration(verifiedAfterMs);
  const label = [t(stateNames[state]), took].filter(Boolean).join(' · ');
  return <StatusChip tone={stateTones[state]} label={label} />;
}
