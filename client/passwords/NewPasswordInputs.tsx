import type { ReactNode } from 'react';
import { PasswordInput } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { messages } from './messages.ts';

export const newPasswordDefaults = { newPassword: '', repeated: '' };

/** The server alone judges the password, so that one policy governs every path. */
export function NewPasswordInputs(): ReactNode {
  return (
    <>
      <PasswordInput
        name="newPassword"
        label={t(messages.new)}
        help={t(messages.rule)}
        autoComplete="new-password"
      />
      <PasswordInput
        name="repeated"
        label={t(messages.repeat)}
        autoComplete="new-password"
        check={(value, { newPassword }) => (value === newPassword ? undefined : t(messages.differ))}
      />
    </>
  );
}
