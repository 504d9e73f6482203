import { type ReactNode, useState } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { PickerInput, type PickerProps } from '../../platform/forms/PickerInput.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { AccountsDocument } from './accounts.generated.ts';
import { messages } from './messages.ts';
import { nameAndLogin } from './naming.ts';

/** Picks an account in the viewer's scope. The value is its id. */
export function AccountInput(props: PickerProps): ReactNode {
  const [text, setText] = useState('');
  const q = useSettledText(text);
  const { data, error, isLoading } = useApiQuery(
    AccountsDocument,
    { filter: { q }, perPage: 10 },
    { enabled: q !== '' },
  );
  const choices = (data?.accounts.items ?? []).map((account) => ({
    id: account.id,
    label: [nameAndLogin(account), account.unitCode].filter(Boolean).join(' · '),
  }));
  return (
    <PickerInput
      {...props}
      choices={choices}
      loading={isLoading}
      emptyText={q ? error?.message : t(messages.searchBy)}
      onSearch={setText}
    />
  );
}
