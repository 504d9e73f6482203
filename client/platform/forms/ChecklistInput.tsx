import {
  Box,
  Checkbox,
  FormControl,
  FormControlLabel,
  FormHelperText,
  FormLabel,
} from '@mui/material';
import type { ReactNode } from 'react';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { type FieldProps, useField } from './field.ts';
import { type Choice, Explained } from './fields.tsx';

/** The ids in a checklist's value. */
export function checkedIds(value: string): string[] {
  return value.split(' ').filter(Boolean);
}

interface Props extends FieldProps {
  choices: Choice[];
}

const scrolling = {
  display: 'grid',
  maxHeight: 260,
  overflowY: 'auto',
  px: 1.5,
  border: 1,
  borderColor: 'divider',
  borderRadius: 1,
};

/** Any number of choices, all in sight. Read its value with `checkedIds`. */
export function ChecklistInput({ choices, ...props }: Props): ReactNode {
  const { field, value, look } = useField(props, common.checkSome);
  const checked = new Set(checkedIds(value));
  const all = choices.every(({ id }) => checked.has(id));
  const keep = (wanted: (id: string) => boolean): void =>
    field.onChange(
      choices
        .map(({ id }) => id)
        .filter(wanted)
        .join(' '),
    );
  return (
    <FormControl component="fieldset" error={look.error}>
      <FormLabel component="legend">{look.label}</FormLabel>
      <FormControlLabel
        label={t(common.checkAll, { count: choices.length })}
        inputRef={look.inputRef}
        control={<Checkbox size="small" checked={all} onChange={() => keep(() => !all)} />}
      />
      <Box sx={scrolling}>
        {choices.map(({ id, label, detail }) => (
          <FormControlLabel
            key={id}
            sx={{ py: 0.25 }}
            disableTypography
            label={<Explained label={label} detail={detail} />}
            control={
              <Checkbox
                size="small"
                checked={checked.has(id)}
                onChange={(_, on) => keep((other) => (other === id ? on : checked.has(other)))}
              />
            }
          />
        ))}
      </Box>
      {look.helperText && <FormHelperText sx={{ mx: 0 }}>{look.helperText}</FormHelperText>}
    </FormControl>
  );
}
