import type { ReactNode } from 'react';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { kindNames, messages as accounts } from '../accounts/messages.ts';
import { accountPath } from '../accounts/naming.ts';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { DialogButton } from '../forms/ActionDialog.tsx';
import { CheckboxInput, SelectInput, TextInput } from '../forms/fields.tsx';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { common } from '../i18n/common.ts';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Line } from '../ui/Lines.tsx';
import { Hint, TextLink } from '../ui/text.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
import { messages } from './messages.ts';
import { TechnicalAccountsDocument, type TechnicalRowFragment } from './technical.generated.ts';
import { Findings } from './technical.tsx';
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
