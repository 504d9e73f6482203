import type { DataProvider, GetListParams, GetListResult } from 'react-admin';
import type { ConsoleResource } from '../../platform/slots/console-feature.ts';

/** With more rows than this ahead, a list shows no total and no last page. */
const COUNT_AHEAD = 5000;

function unsupported(resource: string): Promise<never> {
  return Promise.reject(new Error(`Use useApiQuery or an ActionDialog for ${resource}.`));
}

/**
 * Feeds react-admin's lists. The API has named business actions instead of generic updates, so
 * changes go through `ActionDialog`, and single records through the typed `useApiQuery`.
 */
export function createDataProvider(resources: ConsoleResource[]): DataProvider {
  async function getList(name: string, params: GetListParams): Promise<GetListResult> {
    const resource = resources.find((candidate) => candidate.name === name);
    if (!resource) throw new Error(`No feature declares the resource ${name}.`);
    const { pagination: { page, perPage } = { page: 1, perPage: 25 }, sort } = params;
    const filter = resource.toFilter?.(params.filter) ?? params.filter;
    const countUpTo = page * perPage + COUNT_AHEAD;
    const { items, total } = await resource.fetch({ filter, sort, page, perPage, countUpTo });
    return total === countUpTo
      ? { data: items, pageInfo: { hasNextPage: true, hasPreviousPage: page > 1 } }
      : { data: items, total };
  }
  return {
    getList,
    getOne: unsupported,
    getMany: unsupported,
    getManyReference: unsupported,
    create: unsupported,
    update: unsupported,
    updateMany: unsupported,
    delete: unsupported,
    deleteMany: unsupported,
  };
}
