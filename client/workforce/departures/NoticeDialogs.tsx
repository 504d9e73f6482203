import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { Consequences } from '../../platform/forms/ActionDialog.tsx';
import { NoteInput, TextInput } from '../../platform/forms/fields.tsx';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Spinner } from '../../platform/ui/Loaded.tsx';
import { EndsDialog } from '../ends/EndsDialog.tsx';
import { departurePath } from './departure.ts';
import { signed } from './DepartureRecord.tsx';
import { DeparturePreviewDocument, type DepartureSummaryFragment } from './departures.generated.ts';
import { messages } from './messages.ts';
import { isDecided, lastDayOf, undecided, WhenInputs, type When } from './WhenInputs.tsx';

const { notice, change, withdraw } = messages;

/** The notice that the form is about to change or repeat. */
function Present({ accountId }: { accountId: string }): ReactNode {
  const present = useApiQuery(DeparturePreviewDocument, { accountId, lastDay: null }).data?.preview
    .present;
  if (!present) return null;
  const {
    protocol,
    noticedDay,
    notifiedAt,
    notifiedBy,
    amendedAt,
    amendedBy,
    note,
    amendmentNote,
  } = present;
  return (
    <Alert severity="info">
      <div>
        {t(notice.present, {
          protocol,
          day: formatDay(noticedDay),
          signed: signed(notifiedAt, notifiedBy),
        })}{' '}
        {note}
      </div>
      {amendedAt && (
        <div>
          {t(messages.receipt.amended)} {signed(amendedAt, amendedBy)}. {amendmentNote}
        </div>
      )}
    </Alert>
  );
}

/** What the server would do with the date now in the form. */
function Preview({ accountId }: { accountId: string }): ReactNode {
  const values = useWatch() as When;
  const decided = isDecided(values);
  const query = useApiQuery(
    DeparturePreviewDocument,
    { accountId, lastDay: decided ? lastDayOf(values) : null },
    { keepPrevious: true },
  );
  // The list of moves says why.
  if (query.error) return null;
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
    <EndsDialog
      danger
      title={t(notice.action)}
      subject={nameAndLogin(account)}
      operation={(when) =>
        isDecided(when) ? { notifyDeparture: { accountId, lastDay: lastDayOf(when) } } : null
      }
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
      <Present accountId={accountId} />
      <WhenInputs />{' '}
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
    </EndsDialog>
  );
}

export interface DepartureDialogProps {
  departure: DepartureSummaryFragment;
  onClose: () => void;
}

export function ChangeDialog({ departure, onClose }: DepartureDialogProps): ReactNode {
  const { id, person, lastDay } = departure;
  return (
    <EndsDialog
      title={t(change.action)}
      subject={nameAndLogin(person)}
      operation={(when) =>
        isDecided(when) ? { changeDeparture: { id, lastDay: lastDayOf(when) } } : null
      }
      action="changeDeparture"
      defaults={{ when: 'day', lastDay, note: '', version: departure.version }}
      variables={({ note, version, ...when }) => ({ id, version, lastDay: lastDayOf(when), note })}
      submitLabel={t(change.action)}
      doneMessage={t(change.done)}
      onClose={onClose}
    >
      <Present accountId={person.id} />
      <WhenInputs />
      <NoteInput />
      <Preview accountId={person.id} />
    </EndsDialog>
  );
}

export function WithdrawDialog({ departure, onClose }: DepartureDialogProps): ReactNode {
  const { id, person, lastDay } = departure;
  return (
    <EndsDialog
      title={t(withdraw.action)}
      subject={nameAndLogin(person)}
      operation={() => ({ withdrawDeparture: { id } })}
      action="withdrawDeparture"
      defaults={{ note: '' }}
      variables={({ note }) => ({ id, note })}
      consequences={[t(withdraw.effect, { day: formatDay(lastDay) }), t(withdraw.contract)]}
      submitLabel={t(withdraw.action)}
      doneMessage={t(withdraw.done)}
      onClose={onClose}
    >
      <NoteInput />
    </EndsDialog>
  );
}
