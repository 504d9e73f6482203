import type { ReactNode } from 'react';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
import { GrantRoleDialog } from './GrantRoleDialog.tsx';
import { messages, roleNames, scopeName } from './messages.ts';
import { RevokeRoleButton } from './RevokeRoleButton.tsx';
import type { AssignmentFragment } from './roles.generated.ts';
import { SecondFactorWarning } from './RolesSection.tsx';

const columns: Column<AssignmentFragment>[] = [
  {
    label: t(messages.person),
    sortBy: 'name',
    render: ({ account }) => <AccountLink account={account} />,
  },
  {
    label: t(messages.role),
    sortBy: 'role',
    render: ({ role, account }) => (
      <Row>
        {t(roleNames[role])}
        <SecondFactorWarning account={account} />
      </Row>
    ),
  },
  {
    label: t(messages.scope),
    sortBy: 'unitCode',
    render: ({ role, unit }) => scopeName(role, unit?.code),
  },
  {
    label: t(messages.grantedAt),
    sortBy: 'grantedAt',
    secondary: true,
    render: ({ grantedAt, grantedBy }) => (
      <>
        {formatInstant(grantedAt)}
        <Hint>{grantedBy?.name}</Hint>
      </>
    ),
  },
];

const revokeColumn: Column<AssignmentFragment> = {
  label: t(common.actions),
  secondary: true,
  render: (assignment) => <RevokeRoleButton {...assignment} />,
};

export function RoleList(): ReactNode {
  const manages = useCan()('role:manage');
  return (
    <ListPage
      title={t(messages.roles)}
      subtitle={t(messages.intro)}
      columns={manages ? [...columns, revokeColumn] : columns}
      sort={{ field: 'name', order: 'ASC' }}
      empty={t(messages.empty)}
      actions={
        manages && (
          <DialogButton variant="contained" dialog={(close) => <GrantRoleDialog onClose={close} />}>
            {t(messages.grant)}
          </DialogButton>
        )
      }
      filters={
        <>
          <TextInput name="q" type="search" label={t(messages.search)} />
          <SelectInput name="role" label={t(messages.role)} choices={choicesOf(roleNames)} />
          <UnitInput name="unitCode" label={t(common.unit)} />
        </>
      }
    />
  );
}
