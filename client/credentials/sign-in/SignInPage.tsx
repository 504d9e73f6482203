import { Alert, Box } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { useContext, type ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { PasswordInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { PortalFeaturesContext } from '../../platform/slots/portal-feature.ts';
import { Columns, Page, Section } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { viewerQuery, type SignInState } from '../../platform/viewer/viewer.ts';
import { LoginInput } from './LoginInput.tsx';
import { messages } from './messages.ts';
import { SecondFactorInput } from './SecondFactorInput.tsx';

export function SignInPage(): ReactNode {
  const { data: viewer } = useQuery(viewerQuery);
  const state = useLocation().state as SignInState | null;
  const panels = useContext(PortalFeaturesContext).flatMap((feature) => feature.signInPanels ?? []);
  if (viewer) return <Navigate to={state?.returnTo ?? '/'} replace />;
  return (
    <Box sx={{ maxWidth: 900, mx: 'auto', mt: { md: 3 } }}>
      <Page narrow={panels.length === 0} title={t(messages.signIn)} subtitle={t(messages.intro)}>
        {state?.expired && <Alert severity="info">{t(messages.expired)}</Alert>}
        <Columns>
          <Section>
            <ActionForm
              action="signIn"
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
            <TextLink to="/recuperar">{t(common.haveRecoveryCode)}</TextLink>
            <TextLink to="/senha-comprometida">{t(common.passwordCompromised)}</TextLink>
          </Section>
          {panels.map((Panel, index) => (
            <Panel key={index} />
          ))}
        </Columns>
      </Page>
    </Box>
  );
}
