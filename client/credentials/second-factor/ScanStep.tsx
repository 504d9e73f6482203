import { Box, Link, Typography } from '@mui/material';
import { QRCodeSVG } from 'qrcode.react';
import type { ReactNode } from 'react';
import type { SecondFactorEnrolment } from '../../platform/api/schema.generated.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Section } from '../../platform/ui/Page.tsx';
import { Code, Hint } from '../../platform/ui/text.tsx';
import { AuthenticatorCodeInput } from '../sign-in/AuthenticatorCodeInput.tsx';
import { messages } from './messages.ts';

export function ScanStep({
  secret,
  uri,
  onDone,
}: SecondFactorEnrolment & { onDone: () => void }): ReactNode {
  return (
    <Section title={t(messages.stepScan)}>
      <Typography>{t(messages.scan)}</Typography>
      <Box sx={{ textAlign: 'center' }}>
        <QRCodeSVG value={uri} size={208} marginSize={4} title={t(messages.qrCode)} />
        <Hint>{t(messages.secret)}</Hint>
        <Code>{secret}</Code>
      </Box>
      <Link href={uri} sx={{ textAlign: 'center' }}>
        {t(messages.openApp)}
      </Link>
      <ActionForm
        action="confirmSecondFactor"
        defaults={{ code: '' }}
        variables={(values) => values}
        submitLabel={t(messages.confirm)}
        onDone={onDone}
      >
        <AuthenticatorCodeInput required />
      </ActionForm>
    </Section>
  );
}
