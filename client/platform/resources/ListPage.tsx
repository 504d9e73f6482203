import { Box, Button, Card, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { FilterLiveForm, ListBase, Pagination, useListContext, type RaRecord } from 'react-admin';
import { polling } from '../api/hooks.ts';
import type { Sort } from '../api/schema.generated.ts';
import { t } from '../i18n/translate.ts';
import { LoadFailure, Spinner } from '../ui/Loaded.tsx';
import { Page } from '../ui/Page.tsx';
import { Hint } from '../ui/text.tsx';
import { BulkActions } from './BulkActions.tsx';
import { CsvButton } from './CsvButton.tsx';
import { messages } from './messages.ts';
import { RecordTable, type Column } from './RecordTable.tsx';
import type { Bulk } from './selection.ts';

interface Props<Row> {
  title: string;
  subtitle?: string;
  actions?: ReactNode;
  /** What must be read before the list. */
  banner?: ReactNode;
  /** Inputs named after the fields of the query's filter. Their values live in the URL. */
  filters?: ReactNode;
  columns: Column<Row>[];
  /** Adds checkboxes, and buttons that act on the checked rows. */
  bulk?: Bulk<Row>;
  sort?: Sort;
  /** What to do next when the list is empty with no filter set. */
  empty: string;
  /** The filter when the address has none, and what to say when nothing matches it. */
  opensOn?: { filter: Record<string, string>; empty: string };
  /** The list reloads by itself while this holds for any row. */
  pollWhile?: (row: Row) => boolean;
}

/** Shown in place of the table. Its button clears every filter, even one that has no input. */
function NoRows({ children }: { children: (filtered: boolean) => ReactNode }): ReactNode {
  const { filterValues, setFilters } = useListContext();
  const filtered = Object.keys(filterValues).length > 0;
  return (
    <Stack spacing={1} sx={{ p: 5, alignItems: 'center', textAlign: 'center' }}>
      {children(filtered)}
      {filtered && <Button onClick={() => setFilters({})}>{t(messages.clearFilters)}</Button>}
    </Stack>
  );
}

function Rows<Row extends RaRecord>({ columns, empty, opensOn, title }: Props<Row>): ReactNode {
  const { error, isPending, total, refetch, filterValues } = useListContext<Row>();
  if (error) return <NoRows>{() => <LoadFailure error={error} retry={refetch} />}</NoRows>;
  if (isPending) return <Spinner />;
  if (total === 0) {
    const asOpened = JSON.stringify(filterValues) === JSON.stringify(opensOn?.filter);
    const noMatches = asOpened ? opensOn?.empty : t(messages.noMatches);
    return <NoRows>{(filtered) => <Hint>{filtered ? noMatches : empty}</Hint>}</NoRows>;
  }
  return (
    <>
      <RecordTable label={title} columns={columns} />
      <Pagination rowsPerPageOptions={[25, 50, 100]} />
    </>
  );
}

const filterGrid = {
  display: 'grid',
  gap: 1.5,
  gridTemplateColumns: {
    xs: 'repeat(2, minmax(0, 1fr))',
    sm: 'repeat(auto-fit, minmax(150px, 1fr))',
  },
  '& > :has([type=search])': { gridColumn: 'span 2' },
  '& > :only-child:not(:has([type=search]))': { maxWidth: 280 },
  '& .MuiInputBase-root': { bgcolor: 'background.paper' },
};

/** A resource's list page. The route tells it which resource to read. */
export function ListPage<Row extends RaRecord>(props: Props<Row>): ReactNode {
  const { title, subtitle, actions, filters, sort, pollWhile } = props;
  return (
    <ListBase<Row>
      perPage={25}
      sort={sort}
      filterDefaultValues={props.opensOn?.filter}
      storeKey={false}
      queryOptions={{
        // `Rows` shows the failure in place of react-admin's pop-up notification.
        onError: () => undefined,
        refetchInterval: polling(({ data }) => data.some((row) => pollWhile?.(row))),
      }}
    >
      <Page
        title={title}
        subtitle={subtitle}
        actions={
          <>
            {actions}
            <CsvButton />
          </>
        }
      >
        {props.banner}
        {filters && (
          <FilterLiveForm debounce={200}>
            <Box role="search" aria-label={t(messages.filters)} sx={filterGrid}>
              {filters}
            </Box>
          </FilterLiveForm>
        )}
        <BulkActions bulk={props.bulk}>
          <Card>
            <Rows {...props} />
          </Card>
        </BulkActions>
      </Page>
    </ListBase>
  );
}
