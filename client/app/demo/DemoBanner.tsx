import { Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { Code, TextLink } from '../../platform/ui/text.tsx';
import { viewerQuery } from '../../platform/viewer/viewer.ts';
import { isDemo, personasQuery } from './demo.ts';
import { messages } from './messages.ts';

/** One click signs the persona in, and "Minha conta" then asks for a password that nobody typed. */
function PersonaPassword(): ReactNode {
  const { data: viewer } = useQuery(viewerQuery);
  const { data: personas } = useQuery(personasQuery);
  const persona = viewer && personas?.find(({ login }) => login === viewer.login);
  if (!persona) return null;
  return (
    <div>
      {t(messages.firstPassword)} <Code>{persona.password}</Code>
    </div>
  );
}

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
      <PersonaPassword />
    </Typography>
  );
}
