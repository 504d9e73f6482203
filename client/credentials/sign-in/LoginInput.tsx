import type { ReactNode } from 'react';
import { TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';

/** The first input of a form for someone who is not signed in. */
export function LoginInput(): ReactNode {
  return (
    <TextInput
      name="login"
      label={t(common.login)}
      required
      autoFocus
      autoComplete="username"
      slotProps={verbatim}
    />
  );
}
