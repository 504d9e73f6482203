import { Card, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';

export type Figure<Row> = [label: string, value: (row: Row) => string];

interface Props<Row> {
  title: string;
  /** The first column. Its values name the rows, so they must differ. */
  heading: Figure<Row>;
  figures: Figure<Row>[];
  rows: Row[];
}

/** A report's numbers, a row for each thing counted. */
export function FigureTable<Row>({ title, heading, figures, rows }: Props<Row>): ReactNode {
  const [headingLabel, nameOf] = heading;
  return (
    <Card role="group" aria-label={title} tabIndex={0} sx={{ overflowX: 'auto' }}>
      <Table size="small">
        <TableHead>
          <TableRow>
            <TableCell>{headingLabel}</TableCell>
            {figures.map(([label]) => (
              <TableCell key={label} align="right">
                {label}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((row) => (
            <TableRow key={nameOf(row)}>
              <TableCell component="th" scope="row" sx={{ whiteSpace: 'nowrap' }}>
                {nameOf(row)}
              </TableCell>
              {figures.map(([label, value]) => (
                <TableCell key={label} align="right">
                  {value(row)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Card>
  );
}
