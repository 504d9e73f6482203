import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { ActionName, VariablesOf } from '../api/actions.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { Line, Lines } from '../ui/Lines.tsx';
import { ActionDialog, type ActionDialogProps } from './ActionDialog.tsx';

interface Props<Row, Values extends FieldValues, Name extends ActionName> extends Omit<
  ActionDialogProps<Values, Name>,
  'variables'
> {
  rows: Row[];
  /** How a row is listed. Give a person's login too, since names repeat. */
  describe: (row: Row) => { name: string; detail?: string };
  /** `ids` are those of the listed rows. */
  variables: (ids: string[], values: Values) => NoInfer<VariablesOf<Name>>;
}

/** An `ActionDialog` that lists every row it will touch, and sends exactly those. */
export function BulkActionDialog<
  Row extends { id: string },
  Values extends FieldValues,
  Name extends ActionName,
>({ rows, describe, variables, children, ...dialog }: Props<Row, Values, Name>): ReactNode {
  const ids = rows.map(({ id }) => id);
  return (
    <ActionDialog {...dialog} variables={(values) => variables(ids, values)}>
      <Box
        role="group"
        aria-label={t(common.appliesTo)}
        tabIndex={0}
        sx={{ maxHeight: 280, overflowY: 'auto' }}
      >
        <Lines>
          {rows.map((row) => {
            const { name, detail } = describe(row);
            return (
              <Line key={row.id} detail={detail}>
                {name}
              </Line>
            );
          })}
        </Lines>
      </Box>
      {children}
    </ActionDialog>
  );
}
