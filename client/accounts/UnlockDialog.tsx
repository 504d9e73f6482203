import type { ReactNode } from 'react';
import type { AccountDialogProps } from '../console/feature.ts';
import { ActionDialog } from '../forms/ActionDialog.tsx';
import { t } from '../i18n/translate.ts';
import { UnlockAccountDocument } from './accounts.generated.ts';
import { messages } from './messages.ts';
import { nameAndLogin } from './naming.ts';

export function UnlockDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(messages.unlockTitle)}
      subject={nameAndLogin(account)}
      mutation={UnlockAccountDocument}
      defaults={{}}
      variables={() => ({ accountId: account.id })}
      consequences={[t(messages.unlockEffect), t(messages.unlockKeepsHolds)]}
      submitLabel={t(messages.unlock)}
      doneMessage={t(messages.unlocked)}
      onClose={onClose}
    />
  );
}
