import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '../../platform/api/actions.ts';
import type { SyncRun, SyncState } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatDuration, formatExactInstant, formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { announce } from '../../platform/ui/Announcements.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Code, Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';

const tones: Record<SyncState, Tone> = { RUNNING: 'waiting', DONE: 'good', FAILED: 'danger' };
const counts = ['accountsRead', 'accountsChanged', 'accountsRemoved', 'groupsRead'] as const;

const columns: Column<SyncRun>[] = [
  { label: t(messages.startedAt), render: (run) => formatExactInstant(run.startedAt) },
  {
    label: t(common.state),
    render: ({ state, failure }) => (
      <>
        <StatusChip tone={tones[state]} label={t(messages.states[state])} />
        {failure && (
          <Hint>
            {failure.message} <Code>{failure.diagnostic}</Code>
          </Hint>
        )}
      </>
    ),
  },
  {
    label: t(messages.duration),
    secondary: true,
    render: ({ startedAt, finishedAt }) =>
      finishedAt && formatDuration(Date.parse(finishedAt) - Date.parse(startedAt)),
  },
  ...counts.map((count) => ({
    label: t(messages[count]),
    secondary: count !== 'accountsRead',
    render: (run: SyncRun) => formatNumber(run[count]),
  })),
];

function SyncNowButton(): ReactNode {
  const { mutate, isPending, error } = useAction('syncDirectory');
  const start = (): void => mutate({}, { onSuccess: () => announce(t(messages.started)) });
  return (
    <>
      {error && <Alert severity="error">{error.message}</Alert>}
      <Button variant="contained" loading={isPending} onClick={start}>
        {t(messages.now)}
      </Button>
    </>
  );
}

export function SyncRunList(): ReactNode {
  return (
    <ListPage
      title={t(messages.sync)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      pollWhile={(run) => run.state === 'RUNNING'}
      actions={
        <>
          <Button variant="outlined" component={Link} to="/entradas-com-problema">
            {t(messages.oddities)}
          </Button>
          <SyncNowButton />
        </>
      }
    />
  );
}
