import { type ReactNode, useState } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { namedChoices } from '../../platform/forms/fields.tsx';
import { PickerInput, type PickerProps } from '../../platform/forms/PickerInput.tsx';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { GroupChoicesDocument } from './groups.generated.ts';

/** Picks among the directory's groups. */
export function GroupInput(props: PickerProps): ReactNode {
  const [text, setText] = useState('');
  const { data, error, isPending } = useApiQuery(GroupChoicesDocument, { q: useSettledText(text) });
  return (
    <PickerInput
      {...props}
      choices={namedChoices(data?.groups.items)}
      loading={isPending}
      emptyText={error?.message}
      onSearch={setText}
    />
  );
}
