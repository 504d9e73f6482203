import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { useApiQuery } from '../api/hooks.ts';
import { messages as audit } from '../audit/messages.ts';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { choicesOf, DayInput, SelectInput, TextInput } from '../forms/fields.tsx';
import { common } from '../i18n/common.ts';
import { formatExactInstant, formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { Hint } from '../ui/text.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
import { type AttemptFragment, AttemptLogDocument } from './attempts.generated.ts';
import { messages, sourceNames } from './messages.ts';

const columns: Column<AttemptFragment>[] = [
  { label: t(audit.when), render: ({ at }) => formatExactInstant(at) },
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
          <TextInput name="login" label={t(audit.accountLogin)} />
          <TextInput name="address" label={t(messages.address)} />
          <DayInput name="from" label={t(audit.from)} />
          <DayInput name="to" label={t(audit.to)} />
          <SelectInput name="source" label={t(messages.where)} choices={choicesOf(sourceNames)} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="attempt:read" />
        </>
      }
    />
  );
}
