import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { kindNames, messages as accounts } from '../../identity/accounts/messages.ts';
import { accountPath } from '../../identity/accounts/naming.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { CheckboxInput, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';
import { Findings } from './technical.tsx';
import {
  TechnicalAccountsDocument,
  type TechnicalRowFragment,
} from './technical-accounts.generated.ts';
import { CreateDialog, KINDS } from './TechnicalDialogs.tsx';

const columns: Column<TechnicalRowFragment>[] = [
  { label: t(common.name), render: ({ account }) => <AccountLink account={account} /> },
  {
    label: t(messages.kind),
    secondary: true,
    render: ({ account }) => (
      <>
        {t(kindNames[account.kind])}
        <Hint>{account.unitCode}</Hint>
      </>
    ),
  },
  { label: t(messages.responsible), secondary: true, render: (row) => row.responsible?.name },
  {
    label: t(messages.rotateBy),
    secondary: true,
    render: ({ rotateBy }) => rotateBy && formatInstant(rotateBy),
  },
  { label: t(common.state), render: (row) => <Findings of={row} /> },
];

export function TechnicalList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      actions={
        can('technical:manage') && (
          <DialogButton variant="contained" dialog={(close) => <CreateDialog onClose={close} />}>
            {t(messages.create)}
          </DialogButton>
        )
      }
      filters={
        <>
          <TextInput name="q" type="search" label={t(accounts.search)} />
          <SelectInput name="kind" label={t(messages.kind)} choices={KINDS} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="technical:read" />
          <CheckboxInput name="needsAttention" label={t(common.needsAttention)} />
        </>
      }
    />
  );
}

export function TechnicalCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.waiting)}
      query={useApiQuery(TechnicalAccountsDocument, {
        filter: { needsAttention: true },
        perPage: 5,
      })}
      empty={t(messages.noneWaiting)}
      to={listPath('contas-tecnicas', { needsAttention: 'on' })}
    >
      {(row) => (
        <Line key={row.id} detail={<Findings of={row} />}>
          <TextLink to={accountPath(row)}>{row.account.name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
