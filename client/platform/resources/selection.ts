import { createContext, useContext, type ReactNode } from 'react';
import { useListContext, type RaRecord } from 'react-admin';

export interface BulkAction<Row> {
  label: string;
  danger?: boolean;
  /** Whether the server offers the action on this row. Other checked rows are left out of it. */
  appliesTo: (row: Row) => boolean;
  /** A `BulkActionDialog` for these rows. */
  dialog: (rows: Row[], close: () => void) => ReactNode;
}

/** What can be done to several rows of a list at once. */
export interface Bulk<Row> {
  /** Names a row on its checkbox and buttons, for a screen reader. */
  nameOf: (row: Row) => string;
  actions: BulkAction<Row>[];
}

/** The nearest `BulkActions`, with its row type erased. */
export interface BulkControls {
  nameOf: (row: RaRecord) => string;
  actions: (Omit<BulkAction<RaRecord>, 'dialog'> & { open: (rows: RaRecord[]) => void })[];
}

export const BulkContext = createContext<BulkControls>({ nameOf: () => '', actions: [] });

/**
 * The rows on screen that some action applies to, and the checked ones among them. react-admin
 * also remembers ids that have left the screen; those are never returned.
 */
export function useSelection(): { selectable: RaRecord[]; selected: RaRecord[] } {
  const { actions } = useContext(BulkContext);
  const { data = [], selectedIds, error } = useListContext<RaRecord>();
  const selectable = error
    ? []
    : data.filter((row) => actions.some(({ appliesTo }) => appliesTo(row)));
  return { selectable, selected: selectable.filter(({ id }) => selectedIds.includes(id)) };
}
