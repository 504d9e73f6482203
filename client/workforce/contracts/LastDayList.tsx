import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { endText } from '../ends/end.ts';
import { contractPath, SOON_DAYS, titleOf } from './contract.ts';
import type { EngagementSummaryFragment } from './contracts.generated.ts';
import { EngagementState } from './EngagementState.tsx';
import { messages } from './messages.ts';

const columns: Column<EngagementSummaryFragment>[] = [
  { label: t(common.name), sortBy: 'name', render: (row) => <AccountLink account={row.person} /> },
  {
    label: t(messages.contract),
    secondary: true,
    render: ({ contract }) => <TextLink to={contractPath(contract)}>{titleOf(contract)}</TextLink>,
  },
  {
    label: t(common.lastDay),
    sortBy: 'lastDay',
    render: (row) => (row.end ? endText(row.end) : formatDay(row.lastDay)),
  },
  {
    label: t(common.state),
    secondary: true,
    render: (row) => <EngagementState engagement={row} />,
  },
];

const periods = [7, SOON_DAYS, 90].map((count) => ({
  id: String(count),
  label: t(messages.days, { count }),
}));

export function LastDayList(): ReactNode {
  return (
    <ListPage
      title={t(messages.lastDays)}
      columns={columns}
      sort={{ field: 'lastDay', order: 'ASC' }}
      empty={t(messages.noEngagements)}
      filters={
        <>
          <TextInput name="q" type="search" label={t(messages.findPerson)} />
          <SelectInput name="days" label={t(messages.endsWithin)} choices={periods} />
        </>
      }
    />
  );
}
