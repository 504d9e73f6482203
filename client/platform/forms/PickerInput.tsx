import { Autocomplete, TextField } from '@mui/material';
import { type ReactNode, useMemo, useState } from 'react';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { checkedIds } from './ChecklistInput.tsx';
import { type FieldProps, useField } from './field.ts';
import type { Choice } from './fields.tsx';

export interface PickerProps extends FieldProps {
  /** What the form starts with, when `choices` may not hold it. */
  initial?: Choice | Choice[];
  /** Takes any number of choices. Read the value with `checkedIds`. */
  several?: boolean;
}

interface Props extends PickerProps {
  choices: Choice[];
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
  several,
  loading,
  emptyText,
  onSearch,
  ...props
}: Props): ReactNode {
  const { field, value, look } = useField(props, common.chooseOne);
  // A later search may no longer return the choice that was made.
  const [picked, setPicked] = useState([initial ?? []].flat());
  const chosen = [...picked, ...choices].find(({ id }) => id === value) ?? null;
  // Given a new array, Autocomplete would erase what is being typed.
  const allChosen = useMemo(
    () => checkedIds(value).map((id) => picked.find((each) => each.id === id) ?? { id, label: id }),
    [value, picked],
  );
  return (
    <Autocomplete
      autoHighlight
      fullWidth
      options={choices}
      multiple={several}
      size={several ? 'small' : undefined}
      value={several ? allChosen : chosen}
      loading={loading}
      getOptionKey={(choice) => choice.id}
      isOptionEqualToValue={(one, other) => one.id === other.id}
      filterOptions={onSearch && ((found) => found)}
      onInputChange={(_, text, reason) => reason === 'input' && onSearch?.(text)}
      onChange={(_, choice) => {
        const made = [choice ?? []].flat();
        setPicked(made);
        field.onChange(made.map(({ id }) => id).join(' '));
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
