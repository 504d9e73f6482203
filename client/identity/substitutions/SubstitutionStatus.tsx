import type { ReactNode } from 'react';
import type { SubstitutionState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { SecondFactorWarning } from '../roles/RolesSection.tsx';
import { endReasons, stateNames } from './messages.ts';
import type { SubstitutionFragment } from './substitutions.generated.ts';

const tones: Record<SubstitutionState, Tone> = {
  SCHEDULED: 'waiting',
  ACTIVE: 'good',
  ENDED: 'neutral',
};

export function SubstitutionStatus(props: SubstitutionFragment): ReactNode {
  const { state, awaitsSecondFactor, endReason, endedBy } = props;
  return (
    <Row>
      <StatusChip tone={tones[state]} label={t(stateNames[state])} />
      <SecondFactorWarning account={{ secondFactorEnrolled: !awaitsSecondFactor }} />
      {endReason && (
        <Hint>{[t(endReasons[endReason]), endedBy?.name].filter(Boolean).join(' · ')}</Hint>
      )}
    </Row>
  );
}
