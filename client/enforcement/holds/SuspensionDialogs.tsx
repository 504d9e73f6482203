import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { NoteInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { receiptPath } from './hold.ts';
import { messages } from './messages.ts';
import { StopWarning } from './StopWarning.tsx';

const { suspend, release } = messages;

export function SuspendDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const navigate = useNavigate();
  return (
    <ActionDialog
      danger
      title={t(suspend.title)}
      subject={nameAndLogin(account)}
      action="suspendAccount"
      defaults={{ note: '' }}
      variables={({ note }) => ({ accountId: account.id, note })}
      consequences={[t(suspend.refuses), t(suspend.keeps)]}
      submitLabel={t(suspend.action)}
      onDone={({ hold }) => void navigate(receiptPath(hold))}
      onClose={onClose}
    >
      <StopWarning account={account} />
      <NoteInput required />
    </ActionDialog>
  );
}

export function ReleaseDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(release.action)}
      subject={nameAndLogin(account)}
      action="releaseSuspension"
      defaults={{ note: '' }}
      variables={({ note }) => ({ accountId: account.id, note: note || null })}
      consequences={[t(release.effect)]}
      submitLabel={t(release.action)}
      doneMessage={t(release.done)}
      onClose={onClose}
    >
      <NoteInput />
    </ActionDialog>
  );
}
