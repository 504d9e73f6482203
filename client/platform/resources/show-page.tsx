import type { ComponentType, ReactNode } from 'react';
import { ShowBase, type RaRecord } from 'react-admin';
import { useParams } from 'react-router';
import { polling } from '../api/hooks.ts';
import type { ShowDefinition } from '../slots/console-feature.ts';
import { LoadedPage } from '../ui/LoadedPage.tsx';
import { NotFoundPage } from '../ui/NotFoundPage.tsx';

/** What `getOne` throws when the server answers null. */
export class MissingRecord extends Error {}

interface Options<Item> {
  fetch: (id: string) => Promise<Item | null | undefined>;
  /** Rendered once the record has loaded, and afresh for each id. */
  Page: ComponentType<{ record: Item }>;
  /** The page reloads by itself while this is true of its record. */
  pollWhile?: (record: NoInfer<Item>) => boolean;
}

/** A resource's show page. It does not compile if `Page` needs a field that `fetch` leaves out. */
export function showPage<Item extends RaRecord>({
  fetch,
  Page,
  pollWhile,
}: Options<Item>): ShowDefinition {
  const interval = polling(pollWhile);

  function Show(): ReactNode {
    // A pasted UUID may be in capitals, and react-admin requires the record's id to equal this one.
    const id = useParams().id?.toLowerCase();
    return (
      <ShowBase<Item>
        id={id}
        // The route has already checked the permission.
        disableAuthentication
        queryOptions={{
          // Lists put their rows in the cache of `getOne`. A row has fewer fields than the page
          // needs, so the page uses a cache key of its own.
          meta: { page: 'show' },
          // `LoadedPage` shows the error, in place of react-admin's redirect.
          onError: () => undefined,
          refetchInterval: (query) =>
            !(query.state.error instanceof MissingRecord) && interval(query),
        }}
        render={({ record: data, error, isPending, refetch }) =>
          error instanceof MissingRecord ? (
            <NotFoundPage />
          ) : (
            <LoadedPage query={{ data, error, isPending, refetch }}>
              {(record) => <Page key={id} record={record} />}
            </LoadedPage>
          )
        }
      />
    );
  }

  return { fetch, Component: Show };
}
