import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { PasswordInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Bullets } from '../../platform/ui/text.tsx';
import { guidance, messages } from './messages.ts';
import { RuleChecklist } from './RuleChecklist.tsx';

export const newPasswordDefaults = { newPassword: '', repeated: '' };

/**
 * The server alone judges the password, so that one policy governs every path. `login` is for
 * someone who is not signed in.
 */
export function NewPasswordInputs({ login }: { login?: string }): ReactNode {
  const password = useWatch<typeof newPasswordDefaults, 'newPassword'>({ name: 'newPassword' });
  return (
    <>
      <PasswordInput
        name="newPassword"
        label={t(messages.new)}
        help={t(messages.tip)}
        autoComplete="new-password"
      />
      <RuleChecklist password={password} login={login} />
      <PasswordInput
        name="repeated"
        label={t(messages.repeat)}
        autoComplete="new-password"
        check={(value, { newPassword }) => (value === newPassword ? undefined : t(messages.differ))}
      />
      <Box sx={{ p: 2, borderRadius: 1, bgcolor: 'background.default' }}>
        <Typography variant="h3" component="h2" sx={{ mb: 1 }}>
          {t(messages.guidance)}
        </Typography>
        <Bullets items={guidance.map((each) => t(each))} />
      </Box>
    </>
  );
}
