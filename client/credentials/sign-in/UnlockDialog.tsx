import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { announce } from '../../platform/ui/Announcements.tsx';
import { messages } from './messages.ts';

export function UnlockDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(messages.unlockTitle)}
      subject={nameAndLogin(account)}
      action="unlockAccount"
      defaults={{}}
      variables={() => ({ accountId: account.id })}
      consequences={[t(messages.unlockEffect), t(messages.unlockKeepsHolds)]}
      submitLabel={t(messages.unlock)}
      onDone={({ unlockAccount: { lockedUntil, pendingChange } }) =>
        announce(t(lockedUntil || pendingChange ? messages.unlockUnproven : messages.unlocked))
      }
      onClose={onClose}
    />
  );
}
