import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { readingMessages } from './reading-messages.ts';
import type { RosterDetailsFragment } from './rosters.generated.ts';

const words = readingMessages;

type Layout = RosterDetailsFragment['layout'];

function ReadAs({ row: { readAs, name, lastDay } }: { row: Layout['excerpt'][number] }): ReactNode {
  const day = lastDay ? t(words.until, { day: formatDay(lastDay) }) : t(words.noDay);
  return (
    <>
      <b>{t(words.readings[readAs])}</b>
      {name != null && <Hint>{[name, day].filter(Boolean).join(', ')}</Hint>}
    </>
  );
}

/** The sheet's own first rows, beside what each row and column was read as. */
export function Excerpt({ layout: { columns, excerpt } }: { layout: Layout }): ReactNode {
  if (excerpt.length === 0) return null;
  return (
    <TableContainer tabIndex={0} role="group" aria-label={t(words.firstRows)}>
      <Table size="small" sx={{ whiteSpace: 'nowrap' }}>
        <TableHead>
          <TableRow>
            <TableCell>{t(words.line)}</TableCell>
            <TableCell>{t(words.readAs)}</TableCell>
            {columns.map(({ field, hidden }, at) => (
              <TableCell key={at}>
                {field ? (
                  <StatusChip tone="good" label={t(words.fields[field])} />
                ) : (
                  t(words.unread)
                )}
                {hidden && ` (${t(words.hidden)})`}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {excerpt.map((row) => (
            <TableRow key={row.line}>
              <TableCell>{row.line}</TableCell>
              <TableCell sx={{ borderRight: 1, borderRightColor: 'divider' }}>
                <ReadAs row={row} />
              </TableCell>
              {columns.map((_, at) => (
                <TableCell
                  key={at}
                  sx={{
                    fontWeight: row.readAs === 'HEADER' ? 600 : undefined,
                    textDecoration: row.struck ? 'line-through' : undefined,
                    bgcolor: row.marked ? 'action.selected' : undefined,
                  }}
                >
                  {row.cells[at]}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
