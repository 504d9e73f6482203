import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { messages, statusNames } from './messages.ts';
import { type AccountState, isBlockUnproven, isUnactivated, toneOf } from './status.ts';

export function AccountStatusChip({ account }: { account: AccountState }): ReactNode {
  const status = isUnactivated(account) ? messages.unactivated : statusNames[account.status];
  const label = isBlockUnproven(account) ? messages.blockUnproven : status;
  return <StatusChip tone={toneOf(account)} label={t(label)} />;
}
