import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { isTechnical } from '../../identity/accounts/status.ts';
import type { AccountKind } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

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
