import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { isSettling } from '../../enforcement/holds/hold.ts';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { actorOf, EventSentence } from './EventSentence.tsx';
import { messages } from './messages.ts';
import { AuditEventsDocument } from './trail.generated.ts';

const PER_PAGE = 15;

function Timeline({ account }: AccountSectionProps): ReactNode {
  const [page, setPage] = useState(1);
  const query = useApiQuery(
    AuditEventsDocument,
    { filter: { accountId: account.id }, page, perPage: PER_PAGE },
    {
      keepPrevious: true,
      pollWhile: ({ auditEvents }) =>
        auditEvents.items.some(({ hold }) => hold && isSettling(hold)),
    },
  );
  const total = query.data?.auditEvents.total ?? 0;
  return (
    <Section title={t(messages.timeline)}>
      <Loaded query={query}>
        {({ auditEvents }) => (
          <Lines empty={t(messages.empty)}>
            {auditEvents.items.map((event) => (
              <Line key={event.id} detail={`${formatExactInstant(event.at)} · ${actorOf(event)}`}>
                <EventSentence event={event} />
              </Line>
            ))}
          </Lines>
        )}
      </Loaded>
      {total > PER_PAGE && (
        <Row spread>
          <Button disabled={page === 1} onClick={() => setPage(page - 1)}>
            {t(messages.newer)}
          </Button>
          <Button disabled={page * PER_PAGE >= total} onClick={() => setPage(page + 1)}>
            {t(messages.older)}
          </Button>
        </Row>
      )}
    </Section>
  );
}

export function TimelineSection({ account }: AccountSectionProps): ReactNode {
  return account.actions.includes('READ_TIMELINE') && <Timeline account={account} />;
}
