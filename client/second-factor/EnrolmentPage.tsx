import { Box, Typography } from '@mui/material';
import { QRCodeSVG } from 'qrcode.react';
import { type ReactNode, useState } from 'react';
import { Navigate } from 'react-router';
import type { SecondFactorEnrolment } from '../api/schema.generated.ts';
import { ActionForm } from '../forms/ActionForm.tsx';
import { TextInput, verbatim } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { AuthenticatorCodeInput } from '../sign-in/AuthenticatorCodeInput.tsx';
import { useViewer } from '../sign-in/viewer.ts';
import { announce } from '../ui/Announcements.tsx';
import { Page, Section } from '../ui/Page.tsx';
import { Code, Hint, TextLink } from '../ui/text.tsx';
import { messages } from './messages.ts';
import { ConfirmSecondFactorDocument, StartEnrolmentDocument } from './second-factor.generated.ts';

function ScanStep({ secret, uri }: SecondFactorEnrolment): ReactNode {
  return (
    <Section title={t(messages.stepScan)}>
      <Typography>{t(messages.scan)}</Typography>
      <Box sx={{ textAlign: 'center' }}>
        <QRCodeSVG value={uri} size={208} marginSize={4} title={t(messages.qrCode)} />
        <Hint>{t(messages.secret)}</Hint>
        <Code>{secret}</Code>
      </Box>
      <ActionForm
        mutation={ConfirmSecondFactorDocument}
        defaults={{ code: '' }}
        variables={(values) => values}
        submitLabel={t(messages.confirm)}
        onDone={() => announce(t(messages.enrolled))}
      >
        <AuthenticatorCodeInput required />
      </ActionForm>
    </Section>
  );
}

export function EnrolmentPage(): ReactNode {
  const [enrolment, setEnrolment] = useState<SecondFactorEnrolment>();
  if (!useViewer().mustEnrolSecondFactor) return <Navigate to="/" replace />;
  return (
    <Page narrow title={t(messages.enrol)} subtitle={t(messages.why)}>
      {enrolment ? (
        <ScanStep {...enrolment} />
      ) : (
        <Section title={t(messages.stepCode)}>
          <ActionForm
            mutation={StartEnrolmentDocument}
            defaults={{ enrolmentCode: '' }}
            variables={(values) => values}
            submitLabel={t(messages.next)}
            onDone={(result) => setEnrolment(result.enrolment)}
          >
            <TextInput
              name="enrolmentCode"
              label={t(messages.enrolmentCode)}
              help={t(messages.enrolmentCodeHelp)}
              required
              autoFocus
              slotProps={verbatim}
            />
          </ActionForm>
        </Section>
      )}
    </Page>
  );
}

export function EnrolmentReminder(): ReactNode {
  if (!useViewer().mustEnrolSecondFactor) return null;
  return (
    <Section title={t(messages.why)}>
      <TextLink to="/segundo-fator">{t(messages.enrol)}</TextLink>
    </Section>
  );
}
