import { Box, Button } from '@mui/material';
import { useContext, useEffect, useState, type ReactNode } from 'react';
import { useListContext, type RaRecord } from 'react-admin';
import { t } from '../i18n/translate.ts';
import { Row } from '../ui/Page.tsx';
import { messages } from './messages.ts';
import {
  BulkContext,
  useSelection,
  type Bulk,
  type BulkAction,
  type BulkControls,
} from './selection.ts';

/** Each button counts the checked rows that its action applies to. */
function BulkButtons(): ReactNode {
  const { actions } = useContext(BulkContext);
  const { selectable, selected } = useSelection();
  if (selectable.length === 0) return null;
  return (
    <Row>
      {actions.map(({ label, danger, appliesTo, open }) => {
        const rows = selected.filter(appliesTo);
        return (
          <Button
            key={label}
            variant="outlined"
            color={danger ? 'error' : 'primary'}
            disabled={rows.length === 0}
            onClick={() => open(rows)}
          >
            {t(messages.checked, { action: label, count: rows.length })}
          </Button>
        );
      })}
    </Row>
  );
}

/** The same actions for a single row. Render it in a column. */
export function RowActions({ row }: { row: RaRecord }): ReactNode {
  const { nameOf, actions } = useContext(BulkContext);
  return (
    <Box sx={{ whiteSpace: 'nowrap' }}>
      {actions
        .filter(({ appliesTo }) => appliesTo(row))
        .map(({ label, danger, open }) => (
          <Button
            key={label}
            size="small"
            color={danger ? 'error' : 'primary'}
            aria-label={`${label}: ${nameOf(row)}`}
            onClick={() => open([row])}
          >
            {label}
          </Button>
        ))}
    </Box>
  );
}

interface Props<Item> {
  bulk?: Bulk<Item>;
  /** Holds the `RecordTable`. */
  children: ReactNode;
}

/** Lets the viewer check rows of the list around it, and act on them. */
export function BulkActions<Item extends RaRecord>({ bulk, children }: Props<Item>): ReactNode {
  const { onSelect, filterValues, sort, page, perPage } = useListContext();
  // The rows as they were when the button was pressed, so a reload cannot change an open dialog.
  const [opened, setOpened] = useState<{ action: BulkAction<Item>; rows: Item[] }>();

  // Another page, filter or order starts with nothing checked, and so does the next visit.
  const view = JSON.stringify([filterValues, sort, page, perPage]);
  useEffect(() => () => onSelect([]), [view, onSelect]);

  if (!bulk) return children;
  // The context has no type parameter. Its rows all come from this list, so they are `Item`s.
  const controls: BulkControls = {
    nameOf: (row) => bulk.nameOf(row as Item),
    actions: bulk.actions.map((action) => ({
      ...action,
      appliesTo: (row) => action.appliesTo(row as Item),
      open: (rows) => setOpened({ action, rows: rows as Item[] }),
    })),
  };
  return (
    <BulkContext value={controls}>
      <BulkButtons />
      {children}
      {opened?.action.dialog(opened.rows, () => setOpened(undefined))}
    </BulkContext>
  );
}
