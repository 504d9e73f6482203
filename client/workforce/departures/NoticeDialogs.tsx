import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionDialog, Consequences } from '../../platform/forms/ActionDialog.tsx';
import { NoteInput, TextInput } from '../../platform/forms/fields.tsx';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Spinner } from '../../platform/ui/Loaded.tsx';
import { departurePath } from './departure.ts';
import { DeparturePreviewDocument, type DepartureSummaryFragment } from './departures.generated.ts';
import { messages } from './messages.ts';
import { lastDayOf, undecided, WhenInputs, type When } from './WhenInputs.tsx';

const { notice, change, withdraw } = messages;

/** What the server would do with the date now in the form. */
function Preview({ accountId }: { accountId: string }): ReactNode {
  const values = useWatch() as When;
  const decided = values.when === 'now' || (values.when === 'day' && values.lastDay !== '');
  const query = useApiQuery(
    DeparturePreviewDocument,
    { accountId, lastDay: decided ? lastDayOf(values) : null },
    { keepPrevious: true },
  );
  if (query.error) return <Alert severity="warning">{query.error.message}</Alert>;
  if (!query.data) return <Spinner />;

  const { immediate, lastDay, daysLate, removes } = query.data.preview;
  const timing = [
    immediate ? t(notice.endsNow) : t(notice.endsOn, { day: formatDay(lastDay) }),
    ...(daysLate > 0 ? [t(notice.late, { count: daysLate })] : []),
  ];
  const items = removes.map(({ name }) => name).join(', ');
  return (
    <div aria-live="polite">
      <Consequences
        items={[
          ...(decided && !query.isPlaceholderData ? timing : []),
          t(notice.password),
          items ? t(notice.removes, { items }) : t(notice.removesNothing),
        ]}
      />
    </div>
  );
}

export function NoticeDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const navigate = useNavigate();
  const accountId = account.id;
  const { data } = useApiQuery(DeparturePreviewDocument, { accountId, lastDay: null });
  return (
    <ActionDialog
      danger
      title={t(notice.action)}
      subject={nameAndLogin(account)}
      action="notifyDeparture"
      defaults={{ ...undecided, note: '', processNumber: '' }}
      variables={({ note, processNumber, ...when }) => ({
        accountId,
        lastDay: lastDayOf(when),
        note,
        processNumber,
      })}
      submitLabel={t(notice.action)}
      onDone={({ departure }) => void navigate(departurePath(departure))}
      onClose={onClose}
    >
      <WhenInputs />
      {data?.preview.needsProcessNumber && (
        <TextInput
          name="processNumber"
          label={t(notice.processNumber)}
          help={t(notice.processHelp)}
          required
        />
      )}
      <NoteInput />
      <Preview accountId={accountId} />
    </ActionDialog>
  );
}

export interface DepartureDialogProps {
  departure: DepartureSummaryFragment;
  onClose: () => void;
}

export function ChangeDialog({ departure, onClose }: DepartureDialogProps): ReactNode {
  const { id, person, lastDay } = departure;
  return (
    <ActionDialog
      title={t(change.action)}
      subject={nameAndLogin(person)}
      action="changeDeparture"
      defaults={{ when: 'day', lastDay, note: '', version: departure.version }}
      variables={({ note, version, ...when }) => ({ id, version, lastDay: lastDayOf(when), note })}
      submitLabel={t(change.action)}
      doneMessage={t(change.done)}
      onClose={onClose}
    >
      <WhenInputs />
      <NoteInput />
      <Preview accountId={person.id} />
    </ActionDialog>
  );
}

export function WithdrawDialog({ departure, onClose }: DepartureDialogProps): ReactNode {
  const { id, person, lastDay } = departure;
  return (
    <ActionDialog
      title={t(withdraw.action)}
      subject={nameAndLogin(person)}
      action="withdrawDeparture"
      defaults={{ note: '' }}
      variables={({ note }) => ({ id, note })}
      consequences={[t(withdraw.effect, { day: formatDay(lastDay) }), t(withdraw.contract)]}
      submitLabel={t(withdraw.action)}
      doneMessage={t(withdraw.done)}
      onClose={onClose}
    >
      <NoteInput />
    </ActionDialog>
  );
}
