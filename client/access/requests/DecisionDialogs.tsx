import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { CheckboxInput, NoteInput, RadioInput, TextInput } from '../../platform/forms/fields.tsx';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useCan } from '../../platform/viewer/viewer.ts';
import { DurationInput, hoursOf } from '../catalogue/DurationInput.tsx';
import { levelChoice } from '../catalogue/offers.ts';
import { subjectOf } from '../grants/grant.ts';
import { messages as grantMessages } from '../grants/messages.ts';
import { messages } from './messages.ts';
import type { RequestDetailsFragment } from './requests.generated.ts';
import { termAsked } from './terms.ts';

const HOUR = 3_600_000;
const words = messages.decide;

interface Props {
  request: RequestDetailsFragment;
  onClose: () => void;
}

/** When the access would start, if it were granted now. */
function startMs({ startsAt }: RequestDetailsFragment): number {
  return Math.max(Date.now(), startsAt ? Date.parse(startsAt) : 0);
}

function hoursAsked(request: RequestDetailsFragment): number {
  return request.hours ?? Math.floor((Date.parse(request.endsAt ?? '') - startMs(request)) / HOUR);
}

/** Null leaves the term as it was asked. */
function shorterEnd(
  request: RequestDetailsFragment,
  values: { shorten: string; endsAt: string },
): string | null {
  const hours = values.shorten ? hoursOf(values.endsAt) : 0;
  if (hours === 0 || hours > hoursAsked(request) || hours === request.hours) return null;
  return new Date(startMs(request) + hours * HOUR).toISOString();
}

function ShortenInputs({ request }: Pick<Props, 'request'>): ReactNode {
  const shorten: string = useWatch({ name: 'shorten' });
  return (
    <>
      <CheckboxInput
        name="shorten"
        label={t(words.shorten)}
        help={t(words.shortenHelp, { term: termAsked(request) })}
      />
      {shorten && (
        <DurationInput
          name="endsAt"
          label={t(messages.duration)}
          maxHours={hoursAsked(request)}
          required
        />
      )}
    </>
  );
}

export function ApproveDialog({ request, onClose }: Props): ReactNode {
  const { id, entitlement, startsAt, awaiting } = request;
  const isOwner = useCan()('access:decide');
  const offered = entitlement.system.entitlements;
  const levels = offered.slice(
    0,
    offered.findIndex(({ level }) => level === entitlement.level) + 1,
  );

  function effectOf(chosen: string): string {
    // If the owner lowers the level to one that needs no security approval, this decision is final.
    const ordinary = levels.some(({ level, privileged }) => level === chosen && !privileged);
    if (awaiting.length > 1 && !(isOwner && ordinary)) return t(words.needsBoth);
    return startsAt ? t(words.schedules, { at: formatInstant(startsAt) }) : t(words.grants);
  }

  return (
    <ActionDialog
      title={t(words.approve)}
      subject={subjectOf(request)}
      action="decideAccessRequest"
      defaults={{
        level: entitlement.level,
        shorten: '',
        endsAt: hoursAsked(request) > 48 ? 'd' : 'h',
        note: '',
      }}
      variables={({ level, note, ...term }) => ({
        id,
        approve: true,
        level,
        note,
        endsAt: shorterEnd(request, term),
      })}
      consequences={({ level, ...term }) => {
        const end = shorterEnd(request, term);
        return [effectOf(level), ...(end ? [t(words.endsAt, { at: formatInstant(end) })] : [])];
      }}
      submitLabel={t(words.approve)}
      doneMessage={t(words.approved)}
      onClose={onClose}
    >
      <RadioInput
        name="level"
        label={t(messages.level)}
        choices={levels.map(levelChoice)}
        required
      />
      <ShortenInputs request={request} />
      <NoteInput />
    </ActionDialog>
  );
}

export function RefuseDialog({ request, onClose }: Props): ReactNode {
  return (
    <ActionDialog
      title={t(words.refuse)}
      subject={subjectOf(request)}
      action="decideAccessRequest"
      defaults={{ note: '' }}
      variables={({ note }) => ({ id: request.id, approve: false, note })}
      consequences={[t(grantMessages.end.mailed)]}
      submitLabel={t(words.refuse)}
      doneMessage={t(words.refused)}
      onClose={onClose}
    >
      <TextInput name="note" label={t(grantMessages.reason)} multiline required />
    </ActionDialog>
  );
}
