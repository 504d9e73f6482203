import { Box, Button, Card, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import {
  DataTable,
  FilterLiveForm,
  ListBase,
  Pagination,
  type RaRecord,
  useListContext,
} from 'react-admin';
import { pollInterval } from '../api/hooks.ts';
import type { Sort } from '../api/schema.generated.ts';
import { t } from '../i18n/translate.ts';
import { LoadFailure, Spinner } from '../ui/Loaded.tsx';
import { Page } from '../ui/Page.tsx';
import { stackedOnPhone } from '../ui/stacked.ts';
import { Hint } from '../ui/text.tsx';
import { CsvButton } from './CsvButton.tsx';
import { messages } from './messages.ts';

export interface Column<Row> {
  label: string;
  render: (row: Row) => ReactNode;
  /** The field that the server sorts by. */
  sortBy?: string;
  /** Left out on a phone. */
  secondary?: boolean;
  /** In pixels, so that a column of long sentences does not squeeze this one. */
  minWidth?: number;
}

interface Props<Row> {
  title: string;
  subtitle?: string;
  actions?: ReactNode;
  /** What must be read before the list. */
  banner?: ReactNode;
  /** Inputs named after the fields of the query's filter. Their values live in the URL. */
  filters?: ReactNode;
  columns: Column<Row>[];
  sort?: Sort;
  /** What to do next when the list is empty with no filter set. */
  empty: string;
  /** The filter when the address has none, and what to say when nothing matches it. */
  opensOn?: { filter: Record<string, string>; empty: string };
  /** The list reloads by itself while this holds for any row. */
  pollWhile?: (row: Row) => boolean;
}

/** Stands for the rows. It can clear even a filter from the URL that no input shows. */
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

const hiddenOnPhone = { display: { xs: 'none', md: 'table-cell' } };
const COLUMNS_ON_PHONE = 2;

function Rows<Row extends RaRecord>({ columns, empty, opensOn, title }: Props<Row>): ReactNode {
  const { error, isPending, total, refetch, filterValues } = useListContext<Row>();
  if (error) return <NoRows>{() => <LoadFailure error={error} retry={refetch} />}</NoRows>;
  if (isPending) return <Spinner />;
  if (total === 0) {
    const asOpened = JSON.stringify(filterValues) === JSON.stringify(opensOn?.filter);
    const noMatches = asOpened ? opensOn?.empty : t(messages.noMatches);
    return <NoRows>{(filtered) => <Hint>{filtered ? noMatches : empty}</Hint>}</NoRows>;
  }
  const isWide = columns.filter(({ secondary }) => !secondary).length > COLUMNS_ON_PHONE;
  return (
    <>
      <Box
        role="group"
        aria-label={title}
        tabIndex={0}
        sx={[{ overflowX: 'auto' }, isWide && stackedOnPhone]}
      >
        <DataTable bulkActionButtons={false} rowClick={false} hover={false}>
          {columns.map(({ label, render, sortBy, secondary, minWidth }) => (
            <DataTable.Col<Row>
              key={label}
              label={label}
              data-label={label}
              className={secondary ? 'secondary' : undefined}
              source={sortBy}
              render={render}
              sx={{ minWidth, ...(secondary && hiddenOnPhone) }}
            />
          ))}
        </DataTable>
      </Box>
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

/** The list of the resource whose route it is on. */
export function ListPage<Row extends RaRecord>(props: Props<Row>): ReactNode {
  const { title, subtitle, actions, filters, sort, pollWhile } = props;
  return (
    <ListBase<Row>
      perPage={25}
      sort={sort}
      filterDefaultValues={props.opensOn?.filter}
      storeKey={false}
      queryOptions={{
        // `Rows` shows the failure in place of react-admin's passing notification.
        onError: () => undefined,
        refetchInterval: ({ state }) =>
          pollWhile && state.data?.data.some(pollWhile)
            ? pollInterval(state.dataUpdateCount + state.errorUpdateCount)
            : false,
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
        <Card>
          <Rows {...props} />
        </Card>
      </Page>
    </ListBase>
  );
}
