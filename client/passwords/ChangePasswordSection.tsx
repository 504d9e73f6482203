import { type ReactNode, useState } from 'react';
import { ActionForm } from '../forms/ActionForm.tsx';
import { PasswordInput } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { announce } from '../ui/Announcements.tsx';
import { Section } from '../ui/Page.tsx';
import { messages } from './messages.ts';
import { newPasswordDefaults, NewPasswordInputs } from './NewPasswordInputs.tsx';
import { ChangePasswordDocument } from './passwords.generated.ts';

export function ChangePasswordSection(): ReactNode {
  // A new key gives an empty form.
  const [changes, setChanges] = useState(0);
  return (
    <Section title={t(messages.change)}>
      <ActionForm
        key={changes}
        mutation={ChangePasswordDocument}
        defaults={{ currentPassword: '', ...newPasswordDefaults }}
        variables={({ currentPassword, newPassword }) => ({ currentPassword, newPassword })}
        submitLabel={t(messages.change)}
        onDone={() => {
          announce(t(messages.changed));
          setChanges(changes + 1);
        }}
      >
        <PasswordInput
          name="currentPassword"
          label={t(messages.current)}
          autoComplete="current-password"
        />
        <NewPasswordInputs />
      </ActionForm>
    </Section>
  );
}
