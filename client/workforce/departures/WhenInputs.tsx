import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { choicesOf, DayInput, RadioInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

export interface When {
  when: string;
  lastDay: string;
}

/** No option is preselected: a wrong default would end someone's access early, or leave it open. */
export const undecided: When = { when: '', lastDay: '' };

/** As the API takes it, where no day means now. */
export function lastDayOf({ when, lastDay }: When): string | null {
  return when === 'day' ? lastDay : null;
}

export function isDecided({ when, lastDay }: When): boolean {
  return when === 'now' || (when === 'day' && lastDay !== '');
}

export function WhenInputs(): ReactNode {
  const { label, now, day, dayHelp } = messages.when;
  const when: string = useWatch({ name: 'when' });
  return (
    <>
      <RadioInput name="when" label={t(label)} choices={choicesOf({ now, day })} required />
      {when === 'day' && (
        <DayInput name="lastDay" label={t(common.lastDay)} help={t(dayHelp)} required />
      )}
    </>
  );
}
