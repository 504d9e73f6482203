import type { ReactNode } from 'react';
import { PasswordInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

/** Asks for the password again, so that someone who finds a login left open cannot do the action. */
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
