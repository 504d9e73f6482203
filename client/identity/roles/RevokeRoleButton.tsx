import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { useCan } from '../../platform/viewer/viewer.ts';
import { nameAndLogin } from '../accounts/naming.ts';
import { messages, roleNames, scopeName } from './messages.ts';
import type { AssignmentFragment } from './roles.generated.ts';

type Props = Pick<AssignmentFragment, 'id' | 'role' | 'unit' | 'account'>;

export function RevokeRoleButton({ id, role, unit, account }: Props): ReactNode {
  const can = useCan();
  if (!can('role:manage')) return null;
  const what = { role: t(roleNames[role]), scope: scopeName(role, unit?.code) };
  return (
    <DialogButton
      size="small"
      aria-label={`${t(messages.revoke)}: ${what.role}, ${account.name}`}
      dialog={(close) => (
        <ActionDialog
          danger
          title={t(messages.revokeTitle)}
          subject={nameAndLogin(account)}
          action="revokeRole"
          defaults={{}}
          variables={() => ({ id })}
          consequences={[t(messages.revokeEffect, what)]}
          submitLabel={t(messages.revoke)}
          doneMessage={t(messages.revoked)}
          onClose={close}
        />
      )}
    >
      {t(messages.revoke)}
    </DialogButton>
  );
}
