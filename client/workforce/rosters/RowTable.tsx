import { Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import type { RosterRowsQuery } from './rosters.generated.ts';

type Row = RosterRowsQuery['rosterRows']['items'][number];

const words = messages.rows;
const unbroken = { whiteSpace: 'nowrap' };

function LastDay({ row: { outcome, lastDay, previousLastDay } }: { row: Row }): ReactNode {
  return (
    <>
      {lastDay ? formatDay(lastDay) : outcome === 'LEFT' && t(words.now)}
      {previousLastDay && <Hint>{t(words.before, { day: formatDay(previousLastDay) })}</Hint>}
    </>
  );
}

function Result({ row: { result, resultNote } }: { row: Row }): ReactNode {
  if (!result) return <StatusChip tone="neutral" label={t(words.notApplied)} />;
  return (
    <>
      <StatusChip
        tone={result === 'DONE' ? 'good' : 'caution'}
        label={t(messages.results[result])}
      />
      <Hint>{resultNote}</Hint>
    </>
  );
}

export function RowTable({ rows, withResults }: { rows: Row[]; withResults: boolean }): ReactNode {
  const headers = [words.line, common.name, words.cpf, words.lastDay, words.note];
  return (
    <Table size="small" sx={{ minWidth: 640 }}>
      <TableHead>
        <TableRow>
          {[...headers, ...(withResults ? [words.result] : [])].map((header) => (
            <TableCell key={header.en} sx={unbroken}>
              {t(header)}
            </TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {rows.map((row) => (
          <TableRow key={row.position}>
            <TableCell>{row.line ?? '—'}</TableCell>
            <TableCell sx={{ minWidth: 180 }}>
              {row.account ? <AccountLink account={row.account} /> : row.name}
            </TableCell>
            <TableCell sx={unbroken}>{row.maskedCpf}</TableCell>
            <TableCell sx={unbroken}>
              <LastDay row={row} />
            </TableCell>
            <TableCell>{row.note}</TableCell>
            {withResults && (
              <TableCell>
                <Result row={row} />
              </TableCell>
            )}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
