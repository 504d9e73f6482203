import type { ReactNode } from 'react';
import type { VerdictAnswer } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { answerNames } from './messages.ts';
import type { VerdictFragment } from './standing.generated.ts';

export const answerTones: Record<VerdictAnswer, Tone> = {
  PROVEN: 'good',
  REMAINS: 'danger',
  UNCHECKED: 'caution',
};

export function VerdictChip({
  verdict: { answer },
}: {
  verdict: Pick<VerdictFragment, 'answer'>;
}): ReactNode {
  return <StatusChip tone={answerTones[answer]} label={t(answerNames[answer])} />;
}
