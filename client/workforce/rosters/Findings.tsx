import { Box, Card, Tab, TablePagination, Tabs } from '@mui/material';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslate } from 'react-admin';
import { request } from '../../platform/api/request.ts';
import type { RosterOutcome } from '../../platform/api/schema.generated.ts';
import { formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { countOf } from './roster.ts';
import { type RosterDetailsFragment, RosterRowsDocument } from './rosters.generated.ts';
import { RowTable } from './RowTable.tsx';

type View = RosterOutcome | 'REFUSED';

const PER_PAGE = 25;
const OUTCOMES = ['LEFT', 'NEW', 'CHANGED', 'PROBLEM', 'SAME'] as const;

function viewsOf(roster: RosterDetailsFragment): { view: View; label: string; count: number }[] {
  const refused = {
    view: 'REFUSED',
    label: t(messages.rows.refused),
    count: roster.refused,
  } as const;
  const outcomes = OUTCOMES.map((view) => ({
    view,
    label: t(
      view === 'LEFT' && roster.state !== 'PREVIEW'
        ? messages.rows.departures
        : messages.outcomes[view],
    ),
    count: countOf(roster, view),
  }));
  return roster.refused > 0 ? [refused, ...outcomes] : outcomes;
}

/** The rows, a page at a time, under one tab for each outcome. */
export function Findings({ roster }: { roster: RosterDetailsFragment }): ReactNode {
  const translate = useTranslate();
  const views = viewsOf(roster);
  const [{ view, page }, show] = useState({
    view: views.find(({ count }) => count > 0)?.view ?? 'SAME',
    page: 0,
  });
  const filter = view === 'REFUSED' ? { result: view } : { outcome: view };
  const variables = { id: roster.id, filter, page: page + 1, perPage: PER_PAGE };
  const query = useQuery({
    // The progress is in the key, so that the rows follow the run.
    queryKey: ['roster rows', variables, roster.done + roster.refused],
    queryFn: () => request(RosterRowsDocument, variables),
    placeholderData: keepPreviousData,
  });
  const withResults = roster.state !== 'PREVIEW' && view !== 'SAME' && view !== 'PROBLEM';

  return (
    <Card>
      <Tabs
        variant="scrollable"
        aria-label={t(messages.comparison)}
        value={view}
        onChange={(_, chosen: View) => show({ view: chosen, page: 0 })}
        sx={{ borderBottom: 1, borderColor: 'divider' }}
      >
        {views.map(({ view, label, count }) => (
          <Tab
            key={view}
            value={view}
            label={`${label} (${formatNumber(count)})`}
            sx={{ textTransform: 'none' }}
          />
        ))}
      </Tabs>
      <Loaded query={query}>
        {({ rosterRows: { items, total } }) => (
          <>
            <Box
              role="tabpanel"
              aria-label={views.find((each) => each.view === view)?.label}
              tabIndex={0}
              sx={{ overflowX: 'auto', p: total ? 0 : 3 }}
            >
              {total ? (
                <RowTable rows={items} withResults={withResults} />
              ) : (
                <Hint>{t(messages.rows.none)}</Hint>
              )}
            </Box>
            {total > PER_PAGE && (
              <TablePagination
                component="div"
                count={total}
                page={page}
                rowsPerPage={PER_PAGE}
                rowsPerPageOptions={[]}
                onPageChange={(_, chosen) => show({ view, page: chosen })}
                getItemAriaLabel={(type) => translate(`ra.navigation.${type}`)}
                labelDisplayedRows={({ from, to }) =>
                  translate('ra.navigation.page_range_info', {
                    offsetBegin: from,
                    offsetEnd: to,
                    total,
                  })
                }
              />
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
