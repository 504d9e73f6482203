import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { MyActivityDocument } from './trail.generated.ts';

const PER_PAGE = 8;
const { activity } = messages;

export function ActivitySection(): ReactNode {
  const [page, setPage] = useState(1);
  const query = useApiQuery(
    MyActivityDocument,
    { page, perPage: PER_PAGE },
    { keepPrevious: true },
  );
  return (
    <Section title={t(activity.title)}>
      <Hint>{t(activity.help)}</Hint>
      <Loaded query={query}>
        {({ myActivity: { items, total } }) => (
          <>
            <Lines empty={t(activity.empty)}>
              {items.map(({ id, at, label, outcome, address }) => (
                <Line
                  key={id}
                  detail={
                    address
                      ? t(activity.from, { at: formatInstant(at), address })
                      : formatInstant(at)
                  }
                  end={
                    outcome !== 'DONE' && <StatusChip tone="caution" label={t(activity.refused)} />
                  }
                >
                  {label}
                </Line>
              ))}
            </Lines>
            {total > PER_PAGE && (
              <Row spread>
                <Button disabled={page === 1} onClick={() => setPage(page - 1)}>
                  {t(activity.newer)}
                </Button>
                <Button disabled={page * PER_PAGE >= total} onClick={() => setPage(page + 1)}>
                  {t(activity.older)}
                </Button>
              </Row>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
