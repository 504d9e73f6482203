import { Box, Card, Tab, Tabs } from '@mui/material';
import { useState, type ReactNode } from 'react';
import type { RosterOutcome } from '../../platform/api/schema.generated.ts';
import { formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { RelatedList } from '../../platform/resources/RelatedList.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { countOf } from './roster.ts';
import type { RosterDetailsFragment } from './rosters.generated.ts';
import { rosterRows, RowTable } from './RowTable.tsx';

type View = RosterOutcome | 'REFUSED';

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
  const views = viewsOf(roster);
  const [view, show] = useState(views.find(({ count }) => count > 0)?.view ?? 'SAME');
  const filter = view === 'REFUSED' ? { result: view } : { outcome: view };

  const withResults = roster.state !== 'PREVIEW' && view !== 'SAME' && view !== 'PROBLEM';

  return (
    <Card>
      <Tabs
        variant="scrollable"
        aria-label={t(messages.comparison)}
        value={view}
        onChange={(_, chosen: View) => show(chosen)}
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
      <RelatedList resource={rosterRows} filter={filter} version={roster.done + roster.refused}>
        {(rows) => (
          <Box
            role="tabpanel"
            aria-label={views.find((each) => each.view === view)?.label}
            sx={{ p: rows.length > 0 ? 0 : 3 }}
          >
            {rows.length > 0 ? (
              <RowTable withResults={withResults} />
            ) : (
              <Hint>{t(messages.rows.none)}</Hint>
            )}
          </Box>
        )}
      </RelatedList>
    </Card>
  );
}
