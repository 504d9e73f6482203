import type { ReactNode } from 'react';
import type { FieldProps } from '../../platform/forms/field.ts';
import { namedChoices } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';
import { useOffers } from './offers.ts';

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
