import { type ReactNode, useState } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import type { FieldProps } from '../forms/field.ts';
import type { Choice } from '../forms/fields.tsx';
import { PickerInput, type PickerProps } from '../forms/PickerInput.tsx';
import { t } from '../i18n/translate.ts';
import { useSettledText } from '../ui/debounce.ts';
import { GroupChoicesDocument } from './catalogue.generated.ts';
import { messages } from './messages.ts';
import { useOffers } from './offers.ts';

export function namedChoices(things: { id: string; name: string }[] = []): Choice[] {
  return things.map(({ id, name }) => ({ id, label: name }));
}

export function SystemInput({ required }: { required?: boolean }): ReactNode {
  const { data, error, isPending } = useOffers();
  return (
    <PickerInput
      name="systemId"
      label={t(messages.system)}
      required={required}
      choices={namedChoices(data)}
      loading={isPending}
      emptyText={error?.message}
    />
  );
}

export function EntitlementInput(props: FieldProps): ReactNode {
  const { data, error, isPending } = useOffers();
  const choices = namedChoices(data?.flatMap(({ entitlements }) => entitlements));
  return (
    <PickerInput {...props} choices={choices} loading={isPending} emptyText={error?.message} />
  );
}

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
