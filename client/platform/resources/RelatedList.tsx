import { useEffect, type ReactNode } from 'react';
import { Pagination, ReferenceManyFieldBase, useListContext, type RaRecord } from 'react-admin';
import { polling } from '../api/hooks.ts';
import type { ListVariables, RelatedResource } from '../slots/console-feature.ts';
import { Loaded } from '../ui/Loaded.tsx';
import { BulkActions } from './BulkActions.tsx';
import type { Bulk } from './selection.ts';

interface Props<Row extends RaRecord> {
  /** Also list it under `related` in the feature's console.ts. */
  resource: RelatedResource<Row>;
  filter: ListVariables['filter'];
  perPage?: number;
  /** Adds checkboxes to a `RecordTable` among the children, and buttons above it. */
  bulk?: Bulk<Row>;
  /** The rows reload by themselves while this is true of any of them. */
  pollWhile?: (row: Row) => boolean;
  /** The rows reload when this changes. */
  version?: number;
  /** Renders one page of rows, which may be empty. */
  children: (rows: Row[]) => ReactNode;
}

function Rows<Row extends RaRecord>({ filter, bulk, children }: Props<Row>): ReactNode {
  const list = useListContext<Row>();
  const { total, page, perPage, setPage } = list;
  const filterKey = JSON.stringify(filter);
  useEffect(() => setPage(1), [filterKey, setPage]);

  // An action can take away all the rows of the last page.
  const lastPage = total === undefined ? page : Math.max(Math.ceil(total / perPage), 1);
  useEffect(() => {
    if (page > lastPage) setPage(lastPage);
  }, [page, lastPage, setPage]);

  return (
    <BulkActions bulk={bulk}>
      <Loaded<Row[]> query={list}>{children}</Loaded>
      {lastPage > 1 && <Pagination rowsPerPageOptions={[]} />}
    </BulkActions>
  );
}

/** On a show page, the rows that belong to its record, a page at a time. */
export function RelatedList<Row extends RaRecord>(props: Props<Row>): ReactNode {
  const { resource, filter, perPage = 25, pollWhile, version } = props;
  return (
    <ReferenceManyFieldBase<RaRecord, Row>
      reference={resource.name}
      // react-admin requires a target. The resource's `fetch` knows where the id goes.
      target="parentId"
      filter={filter}
      perPage={perPage}
      queryOptions={{
        meta: { version },
        // `Rows` shows the error, in place of react-admin's pop-up notification.
        onError: () => undefined,
        refetchInterval: polling(({ data }) => data.some((row) => pollWhile?.(row))),
      }}
    >
      <Rows {...props} />
    </ReferenceManyFieldBase>
  );
}
