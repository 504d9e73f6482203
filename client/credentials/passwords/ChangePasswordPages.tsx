import type { ReactNode } from 'react';
import { Navigate, useLocation, useNavigate } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { announce } from '../../platform/ui/Announcements.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { useViewer, type SignInState } from '../../platform/viewer/viewer.ts';
import { ConfirmPasswordInput } from './ConfirmPasswordInput.tsx';
import { messages } from './messages.ts';
import { newPasswordDefaults, NewPasswordInputs } from './NewPasswordInputs.tsx';
import { MyPasswordDocument } from './passwords.generated.ts';

function ChangeForm({ onDone }: { onDone?: () => void }): ReactNode {
  return (
    <Section>
      <ActionForm
        action="changePassword"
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
      <TextLink to="/conta">{t(common.backToMyAccount)}</TextLink>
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
      <TextLink to="/senha-comprometida">{t(common.passwordCompromised)}</TextLink>
    </Page>
  );
}
