import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { choicesOf, DayInput, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatExactInstant, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
import { AttemptLogDocument, type AttemptFragment } from './failed-attempts.generated.ts';
import { messages, sourceNames } from './messages.ts';

const columns: Column<AttemptFragment>[] = [
  { label: t(common.when), render: ({ at }) => formatExactInstant(at) },
  {
    label: t(common.account),
    render: ({ account }) =>
      account ? <AccountLink account={account} /> : <Hint>{t(messages.notKept)}</Hint>,
  },
  { label: t(messages.cause), render: ({ cause }) => cause },
  {
    label: t(messages.where),
    secondary: true,
    render: ({ source, address }) => (
      <>
        {t(sourceNames[source])}
        <Hint>{address}</Hint>
      </>
    ),
  },
];

function Coverage(): ReactNode {
  const log = useApiQuery(AttemptLogDocument, {}).data?.attemptLog;
  if (!log) return null;
  const readAt = log.readsDirectory && log.directoryReadAt;
  return (
    <Alert severity={readAt ? 'info' : 'warning'} role="status">
      {t(messages.kept, { days: log.keptDays })}{' '}
      {readAt ? t(messages.readAt, { at: formatInstant(readAt) }) : t(messages.unread)}
    </Alert>
  );
}

export function AttemptList(): ReactNode {
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      banner={<Coverage />}
      columns={columns}
      empty={t(messages.empty)}
      filters={
        <>
          <TextInput name="login" label={t(common.accountLogin)} />
          <TextInput name="address" label={t(messages.address)} />
          <DayInput name="from" label={t(common.from)} />
          <DayInput name="to" label={t(common.to)} />
          <SelectInput name="source" label={t(messages.where)} choices={choicesOf(sourceNames)} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="attempt:read" />
        </>
      }
    />
  );
}
