import type { ReactNode } from 'react';
import type { SubstitutionState } from '../api/schema.generated.ts';
import { t } from '../i18n/translate.ts';
import { SecondFactorWarning } from '../roles/RolesSection.tsx';
import { Row } from '../ui/Page.tsx';
import { StatusChip, type Tone } from '../ui/Status.tsx';
import { Hint } from '../ui/text.tsx';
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
