import { useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { newPasswordDefaults, NewPasswordInputs } from '../passwords/NewPasswordInputs.tsx';
import { LoginInput } from '../sign-in/LoginInput.tsx';
import { messages } from './messages.ts';

function RecoveringPasswordInputs(): ReactNode {
  return <NewPasswordInputs login={useWatch<{ login: string }, 'login'>({ name: 'login' })} />;
}

export function RecoveryPage(): ReactNode {
  const [recovered, setRecovered] = useState(false);
  return (
    <Page narrow title={t(messages.recover)} subtitle={!recovered && t(messages.intro)}>
      {recovered ? (
        <StatusBanner tone="good" title={t(messages.recovered)}>
          {t(messages.recoveredHelp)}
        </StatusBanner>
      ) : (
        <Section>
          <ActionForm
            action="redeemRecoveryCode"
            defaults={{ login: '', code: '', ...newPasswordDefaults }}
            variables={({ login, code, newPassword }) => ({
              login: login.trim(),
              code,
              newPassword,
            })}
            submitLabel={t(messages.setPassword)}
            onDone={() => setRecovered(true)}
          >
            <LoginInput />
            <TextInput name="code" label={t(messages.eitherCode)} required slotProps={verbatim} />
            <RecoveringPasswordInputs />
          </ActionForm>
        </Section>
      )}
      <TextLink to="/entrar">{t(messages.toSignIn)}</TextLink>
    </Page>
  );
}
