import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

const words = messages.name;

export function CorrectNameDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(words.action)}
      subject={nameAndLogin(account)}
      action="correctName"
      defaults={{ name: account.name, was: account.name }}
      variables={(values) => ({ ...values, accountId: account.id })}
      consequences={[t(words.writes), t(words.returns)]}
      submitLabel={t(words.action)}
      doneMessage={t(words.done)}
      onClose={onClose}
    >
      <TextInput name="name" label={t(words.field)} required autoFocus />
    </ActionDialog>
  );
}
