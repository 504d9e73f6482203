import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { AccountKind, SecretState } from '../api/schema.generated.ts';
import { t } from '../i18n/translate.ts';
import { Row } from '../ui/Page.tsx';
import { StatusChip, type Tone } from '../ui/Status.tsx';
import { messages, secretNames } from './messages.ts';
import type { TechnicalFragment } from './technical.generated.ts';

const tones: Record<SecretState, Tone> = {
  NONE: 'waiting',
  UNKNOWN: 'caution',
  CURRENT: 'good',
  DUE_SOON: 'waiting',
  OVERDUE: 'barred',
};

export function isTechnical({ kind }: { kind: AccountKind }): boolean {
  return kind === 'APPLICATION' || kind === 'EQUIPMENT';
}

export function Findings({ of }: { of: TechnicalFragment }): ReactNode {
  return (
    <Row>
      <StatusChip tone={tones[of.secretState]} label={t(secretNames[of.secretState])} />
      {of.needsResponsible && <StatusChip tone="caution" label={t(messages.needsResponsible)} />}
      {of.strayAddresses.length > 0 && <StatusChip tone="barred" label={t(messages.strays)} />}
    </Row>
  );
}

interface WarningProps {
  account: { kind: AccountKind; technical?: { purpose?: string | null } | null };
}

/** For the dialog of anything that stops an account. */
export function StopWarning({ account }: WarningProps): ReactNode {
  if (!isTechnical(account)) return null;
  const purpose = account.technical?.purpose;
  return (
    <Alert severity="warning">
      {purpose ? t(messages.stops, { purpose }) : t(messages.stopsUnknown)}
    </Alert>
  );
}
