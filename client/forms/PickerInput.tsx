import { Autocomplete, TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { type FieldProps, useField } from './field.ts';
import type { Choice } from './fields.tsx';

interface Props extends FieldProps {
  choices: Choice[];
  /** The choice that the form starts with, when `choices` may not hold it. */
  initial?: Choice;
  loading?: boolean;
  /** Why there are no choices, when it is not that nothing matches. */
  emptyText?: string;
  /** Given when the server does the searching. */
  onSearch?: (text: string) => void;
}

/** One of many choices, found by typing. The field's value is the choice's id, or ''. */
export function PickerInput({
  choices,
  initial,
  loading,
  emptyText,
  onSearch,
  ...props
}: Props): ReactNode {
  const { field, value, look } = useField(props, common.chooseOne);
  // A later search may no longer return the choice that was made.
  const [picked, setPicked] = useState<Choice | null>(initial ?? null);
  const chosen = [picked, ...choices].find((choice) => choice?.id === value) ?? null;
  return (
    <Autocomplete
      autoHighlight
      fullWidth
      options={choices}
      value={chosen}
      loading={loading}
      getOptionKey={(choice) => choice.id}
      isOptionEqualToValue={(one, other) => one.id === other.id}
      filterOptions={onSearch && ((found) => found)}
      onInputChange={(_, text, reason) => reason === 'input' && onSearch?.(text)}
      onChange={(_, choice) => {
        setPicked(choice);
        field.onChange(choice?.id ?? '');
      }}
      noOptionsText={emptyText ?? t(common.noMatch)}
      loadingText={t(common.loading)}
      openText={t(common.open)}
      closeText={t(common.close)}
      clearText={t(common.clear)}
      renderInput={(input) => <TextField {...input} {...look} size="small" />}
    />
  );
}
