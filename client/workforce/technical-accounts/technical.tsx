import type { ReactNode } from 'react';
import type { TechnicalFragment } from '../../identity/accounts/accounts.generated.ts';
import type { SecretState } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { messages, secretNames } from './messages.ts';

const tones: Record<SecretState, Tone> = {
  NONE: 'waiting',
  UNKNOWN: 'caution',
  CURRENT: 'good',
  DUE_SOON: 'waiting',
  OVERDUE: 'barred',
};

export function Findings({ of }: { of: TechnicalFragment }): ReactNode {
  return (
    <Row>
      <StatusChip tone={tones[of.secretState]} label={t(secretNames[of.secretState])} />
      {of.needsResponsible && <StatusChip tone="caution" label={t(messages.needsResponsible)} />}
      {of.strayAddresses.length > 0 && <StatusChip tone="barred" label={t(messages.strays)} />}
    </Row>
  );
}
