import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { isTechnical } from '../../identity/accounts/status.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { deadlineInWords, expiryInWords, TermChip } from './term.tsx';

export function TermSection({ account }: AccountSectionProps): ReactNode {
  const { status, awaitsActivation, password: term } = account;
  // Expiry is not shown for a password that nobody can sign in with.
  const inUse =
    !isTechnical(account) && !awaitsActivation && (status === 'ACTIVE' || status === 'LOCKED_OUT');
  if (!inUse || !term) return null;
  const next = term.mustChange ? t(messages.term.forcedHelp) : deadlineInWords(term);
  return (
    <Section title={t(messages.password)} actions={<TermChip term={term} />}>
      <Typography variant="body2">{expiryInWords(term)}</Typography>
      {next && <Hint>{next}</Hint>}
    </Section>
  );
}
