import { createContext, useContext, type ComponentType } from 'react';
import type { GetListParams, RaRecord } from 'react-admin';
import type { Operation } from '../api/request.ts';
import type { Download, Sort } from '../api/schema.generated.ts';
import type { Message } from '../i18n/translate.ts';
import { useCan, type Permission } from '../viewer/viewer.ts';

/** The arguments that every list in the schema takes. The filter comes from the URL. */
export interface ListVariables {
  filter: GetListParams['filter'];
  page?: number;
  perPage?: number;
  sort?: Sort;
  /** Where the server stops counting rows. Only very long lists accept it. */
  countUpTo?: number;
}

interface Guarded {
  permission: Permission;
}

/** Shown to whoever has the permission, or any one of several. */
interface Offered {
  permission: Permission | Permission[];
}

export interface RecordPage<Row> {
  items: Row[];
  total: number;
}

/** The page of one record. Build it with `showPage`. */
export interface ShowDefinition {
  /** Serves `getOne`. Null means that there is no such record in the viewer's scope. */
  fetch: (id: string) => Promise<RaRecord | null | undefined>;
  Component: ComponentType;
}

/** A react-admin resource: a list at `/name` and, with `show`, a page at `/name/:id`. */
export interface ConsoleResource extends Guarded {
  name: string;
  List: ComponentType;
  show?: ShowDefinition;
  /** Turns the filter in the URL into the query's filter. */
  toFilter?: (filter: ListVariables['filter']) => ListVariables['filter'];
  /** The query behind the list's "Download CSV" button. */
  csv?: Operation<{ csv: { file: Download } }, Pick<ListVariables, 'filter'>>;
  /** Serves `getList`. */
  fetch: (variables: ListVariables) => Promise<RecordPage<RaRecord>>;
  /** Serves `getMany`, in one request. */
  fetchMany?: (ids: string[]) => Promise<RaRecord[]>;
}

/** Rows that belong to a record and appear only on its page, such as a review's items. */
export interface RelatedResource<Row extends RaRecord = RaRecord> {
  name: string;
  /** Serves `getManyReference`. */
  fetch: (parentId: string, variables: Omit<ListVariables, 'sort'>) => Promise<RecordPage<Row>>;
}

export interface MenuEntry {
  to: string;
  label: Message;
  Icon: ComponentType;
}

/**
 * What a feature adds to the console: the default export of its console.ts. A feature whose page
 * has room for others adds slots to this interface, as identity/accounts/slots.ts does.
 */
export interface ConsoleFeature {
  resources?: ConsoleResource[];
  related?: RelatedResource[];
  routes?: (Guarded & { path: string; Component: ComponentType })[];
  menu?: (Offered & MenuEntry)[];
  /** Cards on the home page, for work that waits for the viewer. */
  homeCards?: (Offered & { Card: ComponentType })[];
}

/** A context, so that a feature can show what the others add without importing them. */
export const FeaturesContext = createContext<ConsoleFeature[]>([]);

type Entry<Slot extends keyof ConsoleFeature> = NonNullable<ConsoleFeature[Slot]>[number];

/** What all features put in one slot, without what the viewer has no permission for. */
export function useContributions<Slot extends keyof ConsoleFeature>(slot: Slot): Entry<Slot>[] {
  const can = useCan();
  return useContext(FeaturesContext)
    .flatMap((feature): Entry<Slot>[] => feature[slot] ?? [])
    .filter((entry) => !('permission' in entry) || [entry.permission].flat().some(can));
}
