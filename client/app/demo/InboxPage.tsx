import { Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { fetchJson } from '../../platform/api/request.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';

interface Mail {
  id: string;
  to: string;
  subject: string;
  text: string;
  receivedAt: string;
}

export function InboxPage(): ReactNode {
  const query = useQuery({
    queryKey: ['demo', 'inbox'],
    queryFn: () => fetchJson<Mail[]>('/demo/inbox'),
    refetchInterval: 3000,
  });
  return (
    <Page
      title={t(messages.inbox)}
      subtitle={t(messages.inboxHelp)}
      actions={<TextLink to="/">{t(common.goHome)}</TextLink>}
    >
      {query.data?.length === 0 && <Section>{t(messages.inboxEmpty)}</Section>}
      <Loaded query={query}>
        {(inbox) =>
          inbox.map(({ id, to, subject, text, receivedAt }) => (
            <Section key={id} title={subject}>
              <Hint>{t(messages.sentTo, { to, at: formatInstant(receivedAt) })}</Hint>
              <Typography sx={{ whiteSpace: 'pre-wrap' }}>{text}</Typography>
            </Section>
          ))
        }
      </Loaded>
    </Page>
  );
}
