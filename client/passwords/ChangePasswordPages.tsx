import type { ReactNode } from 'react';
import { Navigate, useLocation, useNavigate } from 'react-router';
import { useApiQuery } from '../api/hooks.ts';
import { ActionForm } from '../forms/ActionForm.tsx';
import { t } from '../i18n/translate.ts';
import { messages as portal } from '../portal/messages.ts';
import { messages as signIn } from '../sign-in/messages.ts';
import type { SignInState } from '../sign-in/RequireViewer.tsx';
import { useViewer } from '../sign-in/viewer.ts';
import { announce } from '../ui/Announcements.tsx';
import { Page, Section } from '../ui/Page.tsx';
import { StatusBanner } from '../ui/Status.tsx';
import { TextLink } from '../ui/text.tsx';
import { ConfirmPasswordInput } from './ConfirmPasswordInput.tsx';
import { messages } from './messages.ts';
import { newPasswordDefaults, NewPasswordInputs } from './NewPasswordInputs.tsx';
import { ChangePasswordDocument, MyPasswordDocument } from './passwords.generated.ts';

function ChangeForm({ onDone }: { onDone?: () => void }): ReactNode {
  return (
    <Section>
      <ActionForm
        mutation={ChangePasswordDocument}
        defaults={{ currentPassword: '', ...newPasswordDefaults }}
        variables={({ currentPassword, newPassword }) => ({ currentPassword, newPassword })}
        submitLabel={t(messages.change)}
        onDone={() => {
          announce(t(messages.changed));
          onDone?.();
        }}
      >
        <ConfirmPasswordInput name="currentPassword" />
        <NewPasswordInputs />
      </ActionForm>
    </Section>
  );
}

export function ChangePasswordPage(): ReactNode {
  const navigate = useNavigate();
  return (
    <Page narrow title={t(messages.change)}>
      <ChangeForm onDone={() => void navigate('/conta')} />
      <TextLink to="/conta">{t(portal.back)}</TextLink>
    </Page>
  );
}

/** `RequireViewer` leads here, and the change leads back to where the person was going. */
export function ForcedChangePage(): ReactNode {
  const state = useLocation().state as SignInState | null;
  const standing = useApiQuery(MyPasswordDocument, {}).data?.viewer?.account.password;
  if (!useViewer().mustChangePassword) return <Navigate to={state?.returnTo ?? '/'} replace />;
  return (
    <Page narrow title={t(messages.forced)}>
      {standing && (
        <StatusBanner tone="caution" title={t(standing.isDue ? messages.due : messages.weak)}>
          {t(standing.isDue ? messages.dueHelp : messages.weakHelp)}
        </StatusBanner>
      )}
      <ChangeForm />
      <TextLink to="/senha-comprometida">{t(signIn.compromised)}</TextLink>
    </Page>
  );
}
