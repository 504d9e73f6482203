import type { ReactNode } from 'react';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';

export function IdentityCheckInput(): ReactNode {
  return (
    <TextInput
      name="identityCheck"
      label={t(messages.identityCheck)}
      help={t(messages.identityCheckHelp)}
      required
      autoFocus
    />
  );
}
