import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { useNavigate } from 'react-router';
import type { Person, Role } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { AccountInput } from '../accounts/AccountInput.tsx';
import { accountPath, nameAndLogin } from '../accounts/naming.ts';
import { UnitInput } from '../units/UnitInput.tsx';
import { messages, roleNames, roleSummaries } from './messages.ts';

function takesUnit(role: Role): boolean {
  return role === 'HELPDESK' || role === 'REGISTRAR';
}

function RoleInputs(): ReactNode {
  const role = useWatch<{ role: Role | '' }, 'role'>({ name: 'role' });
  return (
    <>
      <SelectInput
        name="role"
        label={t(messages.role)}
        help={role && t(roleSummaries[role])}
        choices={choicesOf(roleNames)}
        required
      />
      {role && takesUnit(role) && (
        <UnitInput
          key={role}
          name="unitCode"
          label={t(common.unit)}
          help={t(role === 'REGISTRAR' ? messages.unitHelp : messages.unitOrNational)}
          required={role === 'REGISTRAR'}
        />
      )}
    </>
  );
}

/** Asks for the person too, unless it opens from their page. It ends on that page. */
export function GrantRoleDialog(props: { account?: Person; onClose: () => void }): ReactNode {
  const { account, onClose } = props;
  const navigate = useNavigate();
  return (
    <ActionDialog
      title={t(messages.grant)}
      subject={account && nameAndLogin(account)}
      action="grantRole"
      defaults={{ person: account?.id ?? '', role: '' as Role, unitCode: '' }}
      variables={({ person, role, unitCode }) => ({
        accountId: person,
        role,
        unitCode: (takesUnit(role) && unitCode) || null,
      })}
      consequences={[t(messages.worksWithSecondFactor), t(messages.becomesPrivileged)]}
      submitLabel={t(messages.grant)}
      doneMessage={t(messages.granted)}
      onDone={({ grantRole }) => account ?? void navigate(accountPath(grantRole.account))}
      onClose={onClose}
    >
      {!account && <AccountInput name="person" label={t(messages.person)} required />}
      <RoleInputs />
    </ActionDialog>
  );
}
