import type { ReactNode } from 'react';
import { type FieldValues, useController, type UseControllerReturn } from 'react-hook-form';
import { common } from '../i18n/common.ts';
import { type Message, t } from '../i18n/translate.ts';

export interface FieldProps {
  name: string;
  label: string;
  help?: string;
  required?: boolean;
  /** Returns what is wrong, if anything. */
  check?: (value: string, values: FieldValues) => string | undefined;
}

interface Field {
  field: UseControllerReturn['field'];
  value: string;
  /** What every MUI text field needs to show the label, the help and the error. */
  look: {
    label: string;
    required?: boolean;
    error: boolean;
    helperText: ReactNode;
    inputRef: UseControllerReturn['field']['ref'];
  };
}

/** Binds a field to the form around it: an `ActionForm`, or a list's filters. */
export function useField(props: FieldProps, missing: Message = common.required): Field {
  const { name, label, help, required, check } = props;
  const { field, fieldState } = useController({
    name,
    rules: {
      validate: (value: string | undefined, values) =>
        required && !value?.trim() ? t(missing) : check?.(value ?? '', values),
    },
  });
  const helperText = fieldState.error?.message ?? help;
  return {
    field,
    value: String(field.value ?? ''),
    look: { label, required, error: fieldState.invalid, helperText, inputRef: field.ref },
  };
}
