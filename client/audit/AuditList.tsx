import type { ReactNode } from 'react';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { useApiQuery } from '../api/hooks.ts';
import { request } from '../api/request.ts';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { AuditCheckpointDocument } from '../evidence/evidence.generated.ts';
import { messages as evidence } from '../evidence/messages.ts';
import { choicesOf, DayInput, SelectInput, TextInput } from '../forms/fields.tsx';
import { PickerInput } from '../forms/PickerInput.tsx';
import { common } from '../i18n/common.ts';
import { formatExactInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { DownloadButton } from '../ui/DownloadButton.tsx';
import { Hint } from '../ui/text.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
import { AuditActionsDocument, type EventFragment } from './audit.generated.ts';
import { actorOf, EventSentence } from './EventSentence.tsx';
import { messages } from './messages.ts';

const columns: Column<EventFragment>[] = [
  {
    label: t(messages.when),
    minWidth: 170,
    render: ({ at, id }) => (
      <>
        {formatExactInstant(at)}
        <Hint>{t(messages.number, { id })}</Hint>
      </>
    ),
  },
  { label: t(messages.what), minWidth: 200, render: (event) => <EventSentence event={event} /> },
  {
    label: t(common.account),
    minWidth: 190,
    render: ({ subject }) => subject && <AccountLink account={subject} />,
  },
  {
    label: t(messages.who),
    minWidth: 190,
    render: (event) => (
      <>
        {actorOf(event)}
        <Hint>{event.address}</Hint>
      </>
    ),
  },
];

export function AuditList(): ReactNode {
  const actions = useApiQuery(AuditActionsDocument, {}).data?.auditActions ?? [];
  const outcomes = choicesOf(messages.outcomes);
  return (
    <ListPage
      title={t(messages.audit)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      actions={
        <DownloadButton
          file={async () => (await request(AuditCheckpointDocument, {})).auditCheckpoint}
        >
          {t(evidence.checkpoint)}
        </DownloadButton>
      }
      filters={
        <>
          <TextInput name="login" label={t(messages.accountLogin)} />
          <TextInput name="actorLogin" label={t(messages.actorLogin)} />
          <DayInput name="from" label={t(messages.from)} />
          <DayInput name="to" label={t(messages.to)} />
          <PickerInput name="action" label={t(messages.action)} choices={actions} />
          <SelectInput name="outcome" label={t(messages.outcome)} choices={outcomes} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="audit:read" />
        </>
      }
    />
  );
}
