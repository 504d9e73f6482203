import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { isSettling } from '../../enforcement/holds/hold.ts';
import type { EventFragment } from '../../identity/accounts/accounts.generated.ts';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { LoadFailure } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { actorOf, EventSentence } from './EventSentence.tsx';
import { messages } from './messages.ts';
import { AuditEventsDocument } from './trail.generated.ts';

const PER_PAGE = 15;

const isUnsettled = (events: EventFragment[]): boolean =>
  events.some(({ hold }) => hold && isSettling(hold));

function Timeline({ account }: AccountSectionProps): ReactNode {
  const [page, setPage] = useState(1);
  // The first page came with the account. Only older events, or a block in progress, need a query.
  const latest = account.latestEvents ?? [];
  const first = { items: latest.slice(0, PER_PAGE), total: latest.length };
  const enabled = page > 1 || isUnsettled(first.items);
  const query = useApiQuery(
    AuditEventsDocument,
    { filter: { accountId: account.id }, page, perPage: PER_PAGE },
    { enabled, keepPrevious: true, pollWhile: ({ auditEvents }) => isUnsettled(auditEvents.items) },
  );
  const { items, total } = (enabled && query.data?.auditEvents) || first;
  return (
    <Section title={t(messages.timeline)}>
      {enabled && query.error && <LoadFailure error={query.error} retry={query.refetch} />}
      <Lines empty={t(messages.empty)}>
        {' '}
        {items.map((event) => (
          <Line key={event.id} detail={`${formatExactInstant(event.at)} · ${actorOf(event)}`}>
            <EventSentence event={event} />
          </Line>
        ))}
      </Lines>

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
