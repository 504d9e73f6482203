import { Alert, Box } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { isDemo } from '../demo/demo.ts';
import { Personas } from '../demo/Personas.tsx';
import { ActionForm } from '../forms/ActionForm.tsx';
import { PasswordInput } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { Columns, Page, Section } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import { messages } from './messages.ts';
import type { SignInState } from './RequireViewer.tsx';
import { SecondFactorInput } from './SecondFactorInput.tsx';
import { SignInDocument } from './sign-in.generated.ts';
import { viewerQuery } from './viewer.ts';
import { LoginInput } from './LoginInput.tsx';

export function SignInPage(): ReactNode {
  const { data: viewer } = useQuery(viewerQuery);
  const state = useLocation().state as SignInState | null;
  if (viewer) return <Navigate to={state?.returnTo ?? '/'} replace />;
  return (
    <Box sx={{ maxWidth: 900, mx: 'auto', mt: { md: 3 } }}>
      <Page narrow={!isDemo} title={t(messages.signIn)} subtitle={t(messages.intro)}>
        {state?.expired && <Alert severity="info">{t(messages.expired)}</Alert>}
        <Columns>
          <Section>
            <ActionForm
              mutation={SignInDocument}
              defaults={{ login: '', password: '', code: '' }}
              variables={({ login, password, code }) => ({
                login: login.trim(),
                password,
                code: code.trim() || null,
              })}
              submitLabel={t(messages.signIn)}
            >
              <LoginInput />
              <PasswordInput
                name="password"
                label={t(messages.password)}
                autoComplete="current-password"
              />
              <SecondFactorInput />
            </ActionForm>
            <TextLink to="/esqueci-a-senha">{t(messages.forgot)}</TextLink>
            <TextLink to="/recuperar">{t(messages.recover)}</TextLink>
            <TextLink to="/senha-comprometida">{t(messages.compromised)}</TextLink>
          </Section>
          {isDemo && <Personas />}
        </Columns>
      </Page>
    </Box>
  );
}
