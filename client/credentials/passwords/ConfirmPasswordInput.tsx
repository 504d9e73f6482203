import type { ReactNode } from 'react';
import { PasswordInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

/** For what a login left open must not be enough to do. */
export function ConfirmPasswordInput({ name = 'password' }: { name?: string }): ReactNode {
  return (
    <PasswordInput
      name={name}
      label={t(messages.current)}
      help={t(messages.confirmHelp)}
      autoComplete="current-password"
    />
  );
}
