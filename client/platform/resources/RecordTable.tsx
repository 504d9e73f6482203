import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { DataTable, type RaRecord } from 'react-admin';
import { stackedOnPhone } from '../ui/stacked.ts';
import { PageCheckbox, RowCheckbox } from './Checkboxes.tsx';
import { useSelection } from './selection.ts';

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
  /** The table's name for a screen reader. */
  label: string;
  columns: Column<Row>[];
}

const hiddenOnPhone = { display: { xs: 'none', md: 'table-cell' } };
const COLUMNS_ON_PHONE = 2;

/** The rows of the list around it. Inside `BulkActions`, they have checkboxes. */
export function RecordTable<Row extends RaRecord>({ label, columns }: Props<Row>): ReactNode {
  const { selectable } = useSelection();
  const isWide = columns.filter(({ secondary }) => !secondary).length > COLUMNS_ON_PHONE;
  return (
    <Box
      role="group"
      aria-label={label}
      tabIndex={0}
      sx={[{ overflowX: 'auto' }, isWide && stackedOnPhone]}
    >
      {/* react-admin's own checkboxes all read "Select this row". Ours name the row. */}
      <DataTable bulkActionButtons={false} rowClick={false} hover={false}>
        {selectable.length > 0 && (
          <DataTable.Col<Row>
            padding="checkbox"
            label={<PageCheckbox />}
            render={(row) => <RowCheckbox row={row} />}
          />
        )}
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
  );
}
