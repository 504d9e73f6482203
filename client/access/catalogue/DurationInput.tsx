import { Box, MenuItem, TextField } from '@mui/material';
import type { ReactNode } from 'react';
import { type FieldProps, useField } from '../../platform/forms/field.ts';
import { choicesOf } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

const words = messages.duration;

export function formatHours(hours: number): string {
  return hours % 24 === 0 ? t(words.days, { count: hours / 24 }) : t(words.hours, { count: hours });
}

/** The value of a `DurationInput`: an amount and then its unit, such as 90d or 4h. */
export function durationOf(hours: number): string {
  return hours % 24 === 0 ? `${hours / 24}d` : `${hours}h`;
}

/** Zero for what is not a duration. */
export function hoursOf(duration: string): number {
  const [, amount = 0, unit] = /^\s*(\d+)\s*([dh])$/.exec(duration) ?? [];
  return Number(amount) * (unit === 'd' ? 24 : 1);
}

export function DurationInput({
  maxHours,
  ...props
}: FieldProps & { maxHours: number }): ReactNode {
  const atMost = t(words.atMost, { duration: formatHours(maxHours) });
  const { field, value, look } = useField({
    ...props,
    check(duration) {
      if (!props.required) return undefined;
      if (hoursOf(duration) === 0) return t(words.notWhole);
      return hoursOf(duration) > maxHours ? atMost : undefined;
    },
  });
  const [amount, unit] = [value.slice(0, -1), value.at(-1) ?? 'd'];
  return (
    <Box sx={{ display: 'grid', gap: 1, gridTemplateColumns: 'minmax(0, 1fr) 96px' }}>
      <TextField
        {...look}
        autoComplete="off"
        slotProps={{ htmlInput: { inputMode: 'numeric' } }}
        value={amount}
        onChange={({ target }) => field.onChange(target.value + unit)}
      />
      <TextField
        select
        slotProps={{ htmlInput: { 'aria-label': t(words.unit, { label: props.label }) } }}
        value={unit}
        onChange={({ target }) => field.onChange(amount + target.value)}
      >
        {choicesOf(words.units).map(({ id, label }) => (
          <MenuItem key={id} value={id}>
            {label}
          </MenuItem>
        ))}
      </TextField>
    </Box>
  );
}
