import type { ReactNode } from 'react';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay, formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { contractPath } from './contract.ts';
import { CreateContractDialog } from './ContractDialogs.tsx';
import type { ContractSummaryFragment } from './contracts.generated.ts';
import { ContractStateChip } from './ContractStateChip.tsx';
import { messages } from './messages.ts';

const columns: Column<ContractSummaryFragment>[] = [
  {
    label: t(messages.supplier),
    sortBy: 'supplier',
    render: (row) => (
      <>
        <TextLink to={contractPath(row)}>{row.supplier}</TextLink>
        <Hint>{row.number}</Hint>
      </>
    ),
  },
  { label: t(common.unit), sortBy: 'unitCode', secondary: true, render: (row) => row.unit.code },
  { label: t(messages.people), secondary: true, render: (row) => formatNumber(row.headcount) },
  { label: t(messages.endsOn), sortBy: 'endsOn', render: (row) => formatDay(row.endsOn) },
  {
    label: t(common.state),
    secondary: true,
    render: (row) => <ContractStateChip contract={row} />,
  },
];

export function ContractList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.contracts)}
      columns={columns}
      sort={{ field: 'supplier', order: 'ASC' }}
      empty={t(messages.empty)}
      actions={
        can('contract:manage') && (
          <DialogButton
            variant="contained"
            dialog={(close) => <CreateContractDialog onClose={close} />}
          >
            {t(messages.create.action)}
          </DialogButton>
        )
      }
      filters={
        <>
          <TextInput name="q" type="search" label={t(messages.search)} />
          <SelectInput name="state" label={t(common.state)} choices={choicesOf(messages.states)} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="contract:read" />
        </>
      }
    />
  );
}
