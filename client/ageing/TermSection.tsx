import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import type { AccountSectionProps } from '../console/feature.ts';
import { t } from '../i18n/translate.ts';
import { isTechnical } from '../technical/technical.tsx';
import { LoadFailure } from '../ui/Loaded.tsx';
import { Section } from '../ui/Page.tsx';
import { Hint } from '../ui/text.tsx';
import { AccountPasswordTermDocument } from './ageing.generated.ts';
import { messages } from './messages.ts';
import { deadlineInWords, expiryInWords, TermChip } from './term.tsx';

export function TermSection({ account }: AccountSectionProps): ReactNode {
  const { id, status, awaitsActivation } = account;
  // A password that nobody can sign in with has no term to speak of.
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
