import VisibilityOff from '@mui/icons-material/VisibilityOffOutlined';
import Visibility from '@mui/icons-material/VisibilityOutlined';
import {
  Checkbox,
  FormControl,
  FormControlLabel,
  FormHelperText,
  FormLabel,
  IconButton,
  MenuItem,
  Radio,
  RadioGroup,
  TextField,
  type TextFieldProps,
} from '@mui/material';
import { type ReactNode, useId, useState } from 'react';
import { common } from '../i18n/common.ts';
import { formatDay } from '../i18n/format.ts';
import { parseDay } from '../i18n/parse-day.ts';
import { type Message, t } from '../i18n/translate.ts';
import { Hint } from '../ui/text.tsx';
import { type FieldProps, useField } from './field.ts';

type TextProps = FieldProps & Omit<TextFieldProps, keyof FieldProps>;

export function TextInput({ help, check, ...props }: TextProps): ReactNode {
  const { field, value, look } = useField({ ...props, help, check });
  return (
    <TextField autoComplete="off" {...props} {...look} value={value} onChange={field.onChange} />
  );
}

/** For logins and codes, which a phone must not capitalise or correct. */
export const verbatim = { htmlInput: { autoCapitalize: 'none', spellCheck: false } };

export function PasswordInput(props: TextProps): ReactNode {
  const [shown, setShown] = useState(false);
  const endAdornment = (
    <IconButton
      edge="end"
      size="small"
      aria-label={t(common.showPassword)}
      aria-pressed={shown}
      onClick={() => setShown(!shown)}
    >
      {shown ? <VisibilityOff fontSize="small" /> : <Visibility fontSize="small" />}
    </IconButton>
  );
  return (
    <TextInput
      required
      {...props}
      type={shown ? 'text' : 'password'}
      slotProps={{ ...verbatim, input: { endAdornment } }}
    />
  );
}

/** Typed day first. The browser's own date field puts the month first if the browser is in English. */
export function DayInput(props: FieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  const { field, value, look } = useField({
    ...props,
    required: props.required && !typed.trim(),
    check: (day, values) => (typed.trim() && !day ? t(common.badDay) : props.check?.(day, values)),
  });
  return (
    <TextField
      {...look}
      required={props.required}
      autoComplete="off"
      placeholder={t(common.dayPattern)}
      slotProps={{ inputLabel: { shrink: true }, htmlInput: { inputMode: 'numeric' } }}
      value={parseDay(typed) === value ? typed : formatDay(value)}
      onChange={({ target }) => {
        setTyped(target.value);
        field.onChange(parseDay(target.value));
      }}
      onBlur={() => value && setTyped('')}
    />
  );
}

export function NoteInput({ required }: { required?: boolean }): ReactNode {
  const label = required ? t(common.note) : t(common.optional, { label: t(common.note) });
  return <TextInput name="note" label={label} required={required} />;
}

export interface Choice {
  id: string;
  label: string;
  /** A line under the label, where all choices are in sight. */
  detail?: string;
}

/** The choices of an enum, from its labels. */
export function choicesOf(labels: Record<string, Message>): Choice[] {
  return Object.entries(labels).map(([id, message]) => ({ id, label: t(message) }));
}

type ChoiceProps = FieldProps & { choices: Choice[] };

export function SelectInput({ choices, ...props }: ChoiceProps): ReactNode {
  const { field, value, look } = useField(props, common.chooseOne);
  const known = choices.some(({ id }) => id === value);
  return (
    <TextField select {...look} value={known ? value : ''} onChange={field.onChange}>
      {!props.required && <MenuItem value="">{t(common.all)}</MenuItem>}
      {choices.map(({ id, label }) => (
        <MenuItem key={id} value={id} sx={{ whiteSpace: 'normal' }}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function Explained({ label, detail }: Omit<Choice, 'id'>): ReactNode {
  return (
    <div>
      {label}
      {detail && <Hint>{detail}</Hint>}
    </div>
  );
}

/** The value is 'on' or ''. */
export function CheckboxInput(props: FieldProps): ReactNode {
  const { field, value } = useField(props);
  return (
    <FormControlLabel
      disableTypography
      label={<Explained label={props.label} detail={props.help} />}
      checked={value !== ''}
      onChange={(_, on) => field.onChange(on ? 'on' : '')}
      control={<Checkbox size="small" />}
    />
  );
}

/** A few choices, all in sight, so that choosing takes one click. */
export function RadioInput({ choices, ...props }: ChoiceProps): ReactNode {
  const { field, value, look } = useField(props, common.chooseOne);
  const id = useId();
  return (
    <FormControl error={look.error} required={look.required}>
      <FormLabel id={id}>{look.label}</FormLabel>
      <RadioGroup aria-labelledby={id} value={value} onChange={field.onChange}>
        {choices.map((choice, index) => (
          <FormControlLabel
            key={choice.id}
            value={choice.id}
            label={<Explained label={choice.label} detail={choice.detail} />}
            disableTypography
            sx={{ py: choice.detail ? 0.5 : 0 }}
            inputRef={index === 0 ? look.inputRef : undefined}
            control={<Radio size="small" sx={{ py: 0.75 }} />}
          />
        ))}
      </RadioGroup>
      {look.helperText && <FormHelperText sx={{ mx: 0 }}>{look.helperText}</FormHelperText>}
    </FormControl>
  );
}

export function namedChoices(things: { id: string; name: string }[] = []): Choice[] {
  return things.map(({ id, name }) => ({ id, label: name }));
}
