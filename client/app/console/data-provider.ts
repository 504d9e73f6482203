import type {
  DataProvider,
  GetListParams,
  GetListResult,
  GetManyParams,
  GetManyReferenceParams,
  GetManyReferenceResult,
  GetManyResult,
  GetOneParams,
  GetOneResult,
} from 'react-admin';
import type { Actions } from '../../platform/api/actions.ts';
import { actions } from '../../platform/api/actions.generated.ts';
import { MissingRecord } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';

/** When more rows than this follow the current page, a list shows no total and no last page. */
const COUNT_AHEAD = 5000;
const FIRST_PAGE = { page: 1, perPage: 25 };

/** The API has no generic writes: each change is a business action with its own rules. */
function refuseWrite(resource: string): Promise<never> {
  return Promise.reject(new Error(`Change ${resource} with a named action, in an ActionDialog.`));
}

function named<Entry extends { name: string }>(entries: Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`No feature declares the resource ${name}.`);
  return entry;
}

/**
 * Answers each of react-admin's reads with the one query that a feature declares for it, and has a
 * named method for each business action, such as `suspendAccount`.
 */
export function createDataProvider(features: ConsoleFeature[]): DataProvider & Actions {
  const resources = features.flatMap((feature) => feature.resources ?? []);
  const related = features.flatMap((feature) => feature.related ?? []);

  async function getList(name: string, params: GetListParams): Promise<GetListResult> {
    const resource = named(resources, name);
    const { pagination: { page, perPage } = FIRST_PAGE, sort } = params;
    const filter = resource.toFilter?.(params.filter) ?? params.filter;
    const countUpTo = page * perPage + COUNT_AHEAD;
    const { items, total } = await resource.fetch({ filter, sort, page, perPage, countUpTo });
    return total === countUpTo
      ? { data: items, pageInfo: { hasNextPage: true, hasPreviousPage: page > 1 } }
      : { data: items, total };
  }

  async function getOne(name: string, { id }: GetOneParams): Promise<GetOneResult> {
    const { show } = named(resources, name);
    if (!show) throw new Error(`The resource ${name} declares no show page.`);
    const data = await show.fetch(String(id));
    if (!data) throw new MissingRecord();
    return { data };
  }

  async function getMany(name: string, { ids }: GetManyParams): Promise<GetManyResult> {
    const { fetchMany } = named(resources, name);
    if (!fetchMany) throw new Error(`The resource ${name} declares no fetchMany.`);
    return { data: await fetchMany(ids.map(String)) };
  }

  async function getManyReference(
    name: string,
    { id, filter, pagination }: GetManyReferenceParams,
  ): Promise<GetManyReferenceResult> {
    const { items, total } = await named(related, name).fetch(String(id), {
      filter,
      ...pagination,
    });
    return { data: items, total };
  }

  return {
    ...actions,
    getList,
    getOne,
    getMany,
    getManyReference,
    create: refuseWrite,
    update: refuseWrite,
    updateMany: refuseWrite,
    delete: refuseWrite,
    deleteMany: refuseWrite,
  };
}
