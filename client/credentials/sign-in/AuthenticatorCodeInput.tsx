import type { ReactNode } from 'react';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

export function AuthenticatorCodeInput(props: { help?: string; required?: boolean }): ReactNode {
  return (
    <TextInput
      {...props}
      name="code"
      label={t(messages.code)}
      autoComplete="one-time-code"
      slotProps={{ htmlInput: { inputMode: 'numeric' } }}
    />
  );
}
