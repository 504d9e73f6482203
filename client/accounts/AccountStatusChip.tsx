import type { ReactNode } from 'react';
import { t } from '../i18n/translate.ts';
import { StatusChip } from '../ui/Status.tsx';
import { messages, statusNames } from './messages.ts';
import { type AccountState, isBlockUnproven, toneOf } from './status.ts';

export function AccountStatusChip({ account }: { account: AccountState }): ReactNode {
  const label = isBlockUnproven(account) ? messages.blockUnproven : statusNames[account.status];
  return <StatusChip tone={toneOf(account)} label={t(label)} />;
}
