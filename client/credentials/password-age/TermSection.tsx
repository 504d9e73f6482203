import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { isTechnical } from '../../identity/accounts/status.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { LoadFailure } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { AccountPasswordTermDocument } from './password-age.generated.ts';
import { deadlineInWords, expiryInWords, TermChip } from './term.tsx';

export function TermSection({ account }: AccountSectionProps): ReactNode {
  const { id, status, awaitsActivation } = account;
  // Expiry is not shown for a password that nobody can sign in with.
  const inUse =
    !isTechnical(account) && !awaitsActivation && (status === 'ACTIVE' || status === 'LOCKED_OUT');
  const { data, error, refetch } = useApiQuery(
    AccountPasswordTermDocument,
    { id },
    { enabled: inUse },
  );
  if (!inUse) return null;
  if (error) return <LoadFailure error={error} retry={refetch} />;
  const term = data?.account?.password;
  if (!term) return null;
  const next = term.mustChange ? t(messages.term.forcedHelp) : deadlineInWords(term);
  return (
    <Section title={t(messages.password)} actions={<TermChip term={term} />}>
      <Typography variant="body2">{expiryInWords(term)}</Typography>
      {next && <Hint>{next}</Hint>}
    </Section>
  );
}
