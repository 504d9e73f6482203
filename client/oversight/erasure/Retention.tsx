import { useState, type ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps, AccountSectionProps } from '../../identity/accounts/slots.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';

function EraseDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      danger
      title={t(messages.action)}
      subject={nameAndLogin(account)}
      action="eraseAccount"
      defaults={{ basis: '' }}
      variables={({ basis }) => ({ accountId: account.id, basis })}
      consequences={[t(messages.what), t(messages.stays), t(messages.final)]}
      submitLabel={t(messages.action)}
      onClose={onClose}
    >
      <TextInput name="basis" label={t(messages.basis)} help={t(messages.basisHelp)} required />
    </ActionDialog>
  );
}

/** Until when the personal data must be kept, or when it was erased. */
export function Retention({
  account: { retainedUntil, erasedAt },
}: AccountSectionProps): ReactNode {
  return (
    <>
      {retainedUntil && <Hint>{t(messages.retained, { at: formatInstant(retainedUntil) })}</Hint>}
      {erasedAt && <Hint>{t(messages.erased, { at: formatInstant(erasedAt) })}</Hint>}
    </>
  );
}

export function EraseButton({ account }: AccountSectionProps): ReactNode {
  const can = useCan();
  const [now] = useState(() => new Date());
  const { retainedUntil } = account;
  if (!can('account:erase') || !retainedUntil || new Date(retainedUntil) > now) return null;
  return (
    <DialogButton
      color="error"
      dialog={(close) => <EraseDialog account={account} onClose={close} />}
    >
      {t(messages.action)}
    </DialogButton>
  );
}
