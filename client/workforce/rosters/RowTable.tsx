import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { request } from '../../platform/api/request.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { RecordTable, type Column } from '../../platform/resources/RecordTable.tsx';
import type { RelatedResource } from '../../platform/slots/console-feature.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { RosterRowsDocument, type RosterRowsQuery } from './rosters.generated.ts';

type Row = RosterRowsQuery['rosterRows']['items'][number] & { id: number };

export const rosterRows: RelatedResource<Row> = {
  name: 'roster-rows',
  async fetch(id, list) {
    const { items, total } = (await request(RosterRowsDocument, { id, ...list })).rosterRows;
    return { items: items.map((row) => ({ ...row, id: row.position })), total };
  },
};

const words = messages.rows;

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

const columns: Column<Row>[] = [
  { label: t(words.line), render: ({ line }) => line ?? '—' },
  {
    label: t(common.name),
    minWidth: 180,
    render: ({ account, name, sheetName }) => (
      <>
        {account ? <AccountLink account={account} /> : name}
        {sheetName && <Hint>{t(words.sheetName, { name: sheetName })}</Hint>}
      </>
    ),
  },
  { label: t(words.cpf), minWidth: 140, render: ({ maskedCpf }) => maskedCpf },
  { label: t(words.lastDay), minWidth: 150, render: (row) => <LastDay row={row} /> },
  { label: t(words.note), render: ({ note }) => note },
];

const result: Column<Row> = { label: t(words.result), render: (row) => <Result row={row} /> };

export function RowTable({ withResults }: { withResults: boolean }): ReactNode {
  return (
    <RecordTable
      label={t(messages.comparison)}
      columns={withResults ? [...columns, result] : columns}
    />
  );
}
