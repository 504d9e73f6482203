import { Checkbox } from '@mui/material';
import { useContext, type ReactNode } from 'react';
import { useListContext, type RaRecord } from 'react-admin';
import { t } from '../i18n/translate.ts';
import { messages } from './messages.ts';
import { BulkContext, useSelection } from './selection.ts';

export function PageCheckbox(): ReactNode {
  const { onSelect } = useListContext();
  const { selectable, selected } = useSelection();
  return (
    <Checkbox
      size="small"
      checked={selected.length === selectable.length}
      slotProps={{ input: { 'aria-label': t(messages.checkPage) } }}
      onChange={(_, on) => onSelect(on ? selectable.map(({ id }) => id) : [])}
    />
  );
}

export function RowCheckbox({ row }: { row: RaRecord }): ReactNode {
  const { selectedIds, onToggleItem } = useListContext();
  const { nameOf, actions } = useContext(BulkContext);
  if (!actions.some(({ appliesTo }) => appliesTo(row))) return null;
  return (
    <Checkbox
      size="small"
      checked={selectedIds.includes(row.id)}
      slotProps={{ input: { 'aria-label': t(messages.check, { row: nameOf(row) }) } }}
      onChange={() => onToggleItem(row.id)}
    />
  );
}
