import { type ComponentType, createContext, useContext } from 'react';
import type { GetListParams, RaRecord } from 'react-admin';
import type { Operation } from '../api/request.ts';
import type { Download, Sort } from '../api/schema.generated.ts';
import type { Message } from '../i18n/translate.ts';
import { type Permission, useCan } from '../viewer/viewer.ts';

/** The arguments that every list in the schema takes. The filter comes from the URL. */
export interface ListVariables {
  filter: GetListParams['filter'];
  page?: number;
  perPage?: number;
  sort?: Sort;
  /** Only the lists that can hold hundreds of thousands take it. */
  countUpTo?: number;
}

interface Guarded {
  permission: Permission;
}

/** Shown to whoever has the permission, or any one of several. */
interface Offered {
  permission: Permission | Permission[];
}

/** A list at `/name`. */
export interface ConsoleResource extends Guarded {
  name: string;
  List: ComponentType;
  /** Turns the address's filter into the query's. */
  toFilter?: (filter: ListVariables['filter']) => ListVariables['filter'];
  /** With it, the list offers its rows as a file. */
  csv?: Operation<{ csv: { file: Download } }, Pick<ListVariables, 'filter'>>;
  fetch: (variables: ListVariables) => Promise<{ items: RaRecord[]; total: number }>;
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
  routes?: (Guarded & { path: string; Component: ComponentType })[];
  menu?: (Offered & MenuEntry)[];
  /** "What waits for me". */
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
