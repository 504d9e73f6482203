import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CheckboxInput, DayInput, TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Columns } from '../../platform/ui/Page.tsx';
import { messages } from './messages.ts';

type Start = Record<'later' | 'startsAt' | 'startTime', string>;

const TIME = /^([01]?\d|2[0-3]):[0-5]\d$/;
const words = messages.ask;

export const onApproval: Start = { later: '', startsAt: '', startTime: '08:00' };

function instantOf(day: string, time: string): Date {
  return new Date(`${day}T${time.padStart(5, '0')}`);
}

/** In the browser's time zone. Null means on approval. */
export function startOf({ later, startsAt, startTime }: Start): string | null {
  return later ? instantOf(startsAt, startTime).toISOString() : null;
}

export function StartInputs(): ReactNode {
  const later: string = useWatch({ name: 'later' });
  return (
    <>
      <CheckboxInput name="later" label={t(words.later)} />
      {later && (
        <Columns min={140}>
          <DayInput
            name="startsAt"
            label={t(words.startDay)}
            required
            check={(day, { startTime }) =>
              instantOf(day, String(startTime)) < new Date() ? t(words.past) : undefined
            }
          />
          <TextInput
            name="startTime"
            label={t(words.startTime)}
            required
            check={(time) => (TIME.test(time) ? undefined : t(words.badTime))}
          />
        </Columns>
      )}
    </>
  );
}
