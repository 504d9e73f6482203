import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../i18n/translate.ts';
import { TextLink } from '../ui/text.tsx';
import { isDemo } from './demo.ts';
import { messages } from './messages.ts';

export function DemoBanner(): ReactNode {
  if (!isDemo) return null;
  return (
    <Typography
      component="aside"
      variant="body2"
      aria-label={t(messages.demo)}
      sx={{ px: 2, py: 0.5, textAlign: 'center', bgcolor: 'Alert.warningStandardBg' }}
    >
      {t(messages.fictitious)} <TextLink to="/caixa-de-entrada">{t(messages.inbox)}</TextLink>
    </Typography>
  );
}
