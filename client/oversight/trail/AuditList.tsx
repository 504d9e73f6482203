import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import type { EventFragment } from '../../identity/accounts/accounts.generated.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { request } from '../../platform/api/request.ts';
import { choicesOf, DayInput, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { DownloadButton } from '../../platform/ui/DownloadButton.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { AuditCheckpointDocument } from '../evidence/evidence.generated.ts';
import { messages as evidence } from '../evidence/messages.ts';
import { actorOf, EventSentence } from './EventSentence.tsx';
import { messages } from './messages.ts';
import { AuditActionsDocument } from './trail.generated.ts';

const columns: Column<EventFragment>[] = [
  {
    label: t(common.when),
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
          <TextInput name="login" label={t(common.accountLogin)} />
          <TextInput name="actorLogin" label={t(messages.actorLogin)} />
          <DayInput name="from" label={t(common.from)} />
          <DayInput name="to" label={t(common.to)} />
          <PickerInput name="action" label={t(messages.action)} choices={actions} />
          <SelectInput name="outcome" label={t(messages.outcome)} choices={outcomes} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="audit:read" />
        </>
      }
    />
  );
}
