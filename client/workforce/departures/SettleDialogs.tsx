import type { ReactNode } from 'react';
import { useListContext } from 'react-admin';
import { answerNames } from '../../enforcement/standing/messages.ts';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { checkedIds, ChecklistInput } from '../../platform/forms/ChecklistInput.tsx';
import { DayInput, NoteInput, type Choice } from '../../platform/forms/fields.tsx';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { EndsDialog } from '../ends/EndsDialog.tsx';
import { isUnproven } from './departure.ts';
import { DeparturesDocument, type DepartureSummaryFragment } from './departures.generated.ts';
import { messages } from './messages.ts';
import type { DepartureDialogProps } from './NoticeDialogs.tsx';

const { confirm, reverse } = messages;

/** The most departures that the dialog lists, so that a person can still read them all. */
const AT_ONCE = 200;

function finality(count: number): string[] {
  return [t(confirm.effect, { count }), t(confirm.history)];
}

export function ConfirmDialog({ departure, onClose }: DepartureDialogProps): ReactNode {
  return (
    <ActionDialog
      danger
      title={t(confirm.action)}
      subject={nameAndLogin(departure.person)}
      action="confirmDepartures"
      defaults={{}}
      variables={() => ({ ids: [departure.id] })}
      consequences={finality(1)}
      submitLabel={t(confirm.action)}
      doneMessage={t(confirm.done)}
      onClose={onClose}
    />
  );
}

function choiceOf(departure: DepartureSummaryFragment): Choice & { detail: string } {
  const { id, person, protocol, unitCode, lastDay, verdict } = departure;
  const details = [
    protocol,
    unitCode,
    formatDay(lastDay),
    isUnproven(departure) && t(messages.unproven),
    verdict && verdict.answer !== 'PROVEN' && t(answerNames[verdict.answer]),
  ];
  return { id, label: nameAndLogin(person), detail: details.filter(Boolean).join(' · ') };
}

/** Offers those that wait, within the list's search and unit. */
export function ConfirmSeveralDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { q, unitCode } = useListContext().filterValues;
  const query = useApiQuery(DeparturesDocument, {
    filter: { q, unitCode, state: 'IN_EFFECT' },
    perPage: AT_ONCE,
    sort: { field: 'effectiveAt', order: 'ASC' },
  });
  const choices = (query.data?.departures.items ?? [])
    .filter(({ actions }) => actions.includes('CONFIRM'))
    .map(choiceOf);
  // A departure that a colleague settles meanwhile drops out of the list, and is not sent.
  const shown = (ids: string): string[] =>
    checkedIds(ids).filter((id) => choices.some((choice) => choice.id === id));
  return (
    <ActionDialog
      danger
      title={t(confirm.title)}
      action="confirmDepartures"
      defaults={{ checked: '' }}
      variables={({ checked }) => ({ ids: shown(checked) })}
      consequences={({ checked }) => finality(shown(checked).length)}
      submitLabel={t(confirm.title)}
      doneMessage={t(confirm.done)}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ departures: { total } }) =>
          choices.length === 0 ? (
            <Hint>{t(messages.noneToConfirm)}</Hint>
          ) : (
            <ChecklistInput
              name="checked"
              label={t(confirm.choose)}
              help={total > AT_ONCE ? t(confirm.more, { count: AT_ONCE }) : undefined}
              choices={choices}
              required
            />
          )
        }
      </Loaded>
    </ActionDialog>
  );
}

export function ReverseDialog({ departure, onClose }: DepartureDialogProps): ReactNode {
  return (
    <EndsDialog
      title={t(reverse.title)}
      subject={nameAndLogin(departure.person)}
      operation={({ lastDay }) => ({
        reverseDeparture: { id: departure.id, lastDay: lastDay || null },
      })}
      action="reverseDeparture"
      defaults={{ note: '', lastDay: '' }}
      variables={({ note, lastDay }) => ({ id: departure.id, note, lastDay: lastDay || null })}
      consequences={[t(reverse.restores), t(reverse.needsCode)]}
      submitLabel={t(reverse.action)}
      onClose={onClose}
    >
      <NoteInput required />
      <DayInput name="lastDay" label={t(reverse.lastDay)} help={t(reverse.lastDayHelp)} />
    </EndsDialog>
  );
}
