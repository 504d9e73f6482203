import { Button, Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import type { CompromiseReason } from '../../platform/api/schema.generated.ts';
import { Consequences } from '../../platform/forms/ActionDialog.tsx';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { choicesOf, RadioInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { viewerQuery, type SignInState, type Viewer } from '../../platform/viewer/viewer.ts';
import { messages, reasonNames } from './messages.ts';

const { compromise } = messages;

/** Kept in the browser's history state, which survives sign-out and a reload, and no link can set. */
interface Reported {
  login: string;
}

function ReportForm({ viewer: { id, login } }: { viewer: Viewer }): ReactNode {
  const navigate = useNavigate();
  const state: Reported = { login };
  const defaults: { reason: CompromiseReason } = { reason: 'PASSWORD_COMPROMISED' };
  return (
    <>
      <Section>
        <ActionForm
          danger
          action="reportOwnCompromise"
          defaults={defaults}
          variables={({ reason }) => ({ accountId: id, reason })}
          submitLabel={t(compromise.block)}
          onDone={() => void navigate('.', { state, replace: true })}
        >
          <RadioInput
            name="reason"
            label={t(compromise.what)}
            choices={choicesOf(reasonNames)}
            required
          />
          <Consequences
            items={[t(compromise.voids, { login }), t(compromise.ends), t(compromise.needsCode)]}
          />
        </ActionForm>
      </Section>
      <TextLink to="/conta">{t(common.backToMyAccount)}</TextLink>
    </>
  );
}

function HowToRecover(): ReactNode {
  return (
    <Section title={t(compromise.recover)}>
      <Typography component="ol" sx={{ m: 0, pl: 2.5, display: 'grid', gap: 1 }}>
        <li>{t(compromise.stepAsk)}</li>
        <li>{t(compromise.stepCode)}</li>
        <li>{t(compromise.stepChoose)}</li>
      </Typography>
      <TextLink to="/recuperar">{t(common.haveRecoveryCode)}</TextLink>
    </Section>
  );
}

function NotSignedIn(): ReactNode {
  const state: SignInState = { returnTo: useLocation().pathname, expired: false };
  return (
    <>
      <Section>
        <Button component={Link} to="/entrar" state={state} variant="contained">
          {t(compromise.signInFirst)}
        </Button>
        <Typography>{t(compromise.cannotSignIn)}</Typography>
      </Section>
      <HowToRecover />
    </>
  );
}

/** A public page, because the block ends the login that asks for it. */
export function CompromisePage(): ReactNode {
  const query = useQuery(viewerQuery);
  const reported = useLocation().state as Reported | null;
  return (
    <Page narrow title={t(common.passwordCompromised)} subtitle={!reported && t(compromise.intro)}>
      {reported ? (
        <>
          <StatusBanner tone="barred" title={t(compromise.blocked)}>
            {t(compromise.blockedHelp, { login: reported.login })}
          </StatusBanner>
          <HowToRecover />
        </>
      ) : (
        <Loaded query={query}>
          {(viewer) => (viewer ? <ReportForm viewer={viewer} /> : <NotSignedIn />)}
        </Loaded>
      )}
    </Page>
  );
}
