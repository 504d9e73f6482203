import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { Person } from '../../platform/api/schema.generated.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';

interface Props {
  account: Person;
  /** What Guarita would do to the account, in words. */
  steps: string[];
}

/** Drops a change from the backup that would give access back. */
export function DiscardButton({ account, steps }: Props): ReactNode {
  const can = useCan();
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      title={`${t(messages.discard)}: ${steps.join(' ')}`}
      subject={nameAndLogin(account)}
      action="discardOpening"
      defaults={{}}
      variables={() => ({ accountId: account.id })}
      consequences={[t(messages.discardEffect)]}
      submitLabel={t(messages.discard)}
      onClose={close}
    />
  );
  return (
    can('operations:manage') && (
      <DialogButton size="small" dialog={dialog}>
        {t(messages.discard)}
      </DialogButton>
    )
  );
}
