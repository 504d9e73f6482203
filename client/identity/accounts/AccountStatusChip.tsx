import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { messages, statusNames } from './messages.ts';
import {
  isBlockUnproven,
  isUnactivated,
  lacksPassword,
  toneOf,
  type AccountState,
} from './status.ts';

export function AccountStatusChip({ account }: { account: AccountState }): ReactNode {
  const status = isUnactivated(account) ? messages.unactivated : statusNames[account.status];
  const settled = lacksPassword(account) ? messages.noPassword : status;
  const label = isBlockUnproven(account) ? messages.blockUnproven : settled;
  return <StatusChip tone={toneOf(account)} label={t(label)} />;
}
