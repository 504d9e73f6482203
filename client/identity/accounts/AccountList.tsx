import type { ReactNode } from 'react';
import { choicesOf, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { landmarks } from '../../platform/ui/shortcuts.ts';
import { UnitInput } from '../units/UnitInput.tsx';
import { AccountActions } from './AccountActions.tsx';
import { AccountLink } from './AccountLink.tsx';
import type { AccountSummaryFragment } from './accounts.generated.ts';
import { AccountStatusChip } from './AccountStatusChip.tsx';
import { kindNames, messages, statusNames } from './messages.ts';

const columns: Column<AccountSummaryFragment>[] = [
  { label: t(common.name), sortBy: 'name', render: (row) => <AccountLink account={row} /> },
  { label: t(common.unit), sortBy: 'unitCode', secondary: true, render: (row) => row.unitCode },
  { label: t(messages.kind), secondary: true, render: (row) => t(kindNames[row.kind]) },
  { label: t(common.state), render: (row) => <AccountStatusChip account={row} /> },
  {
    label: t(common.actions),
    secondary: true,
    render: (row) => <AccountActions account={row} inRow />,
  },
];

export function AccountList(): ReactNode {
  return (
    <ListPage
      title={t(messages.accounts)}
      columns={columns}
      sort={{ field: 'name', order: 'ASC' }}
      empty={t(messages.empty)}
      filters={
        <>
          <TextInput
            id={landmarks.search}
            name="q"
            type="search"
            label={t(messages.search)}
            placeholder={t(messages.searchBy)}
          />
          <SelectInput name="status" label={t(common.state)} choices={choicesOf(statusNames)} />
          <SelectInput name="kind" label={t(messages.kind)} choices={choicesOf(kindNames)} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="account:read" />
          <SelectInput
            name="withoutContract"
            label={t(messages.contract)}
            choices={[{ id: 'true', label: t(messages.withoutContract) }]}
          />
        </>
      }
    />
  );
}
