import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { useAction } from '../../platform/api/actions.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { announce } from '../../platform/ui/Announcements.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Code, Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { DiscardButton } from '../restore/DiscardButton.tsx';
import { messages } from './messages.ts';
import type { TaskFragment } from './operations.generated.ts';
import { VitalsBanner } from './Vitals.tsx';

function RetryButton({ id }: { id?: string }): ReactNode {
  const { mutate, isPending, error } = useAction('retryTasks');
  const can = useCan();
  if (!can('operations:manage')) return null;
  return (
    <>
      {error && <Alert severity="error">{error.message}</Alert>}
      <Button
        size={id ? 'small' : 'medium'}
        variant={id ? 'text' : 'outlined'}
        loading={isPending}
        onClick={() => mutate({ id }, { onSuccess: () => announce(t(messages.retried)) })}
      >
        {t(id ? messages.retry : messages.retryAll)}
      </Button>
    </>
  );
}

function Actions({ id, account, failure, isWithheld, steps }: TaskFragment): ReactNode {
  if (isWithheld && account) return <DiscardButton account={account} steps={steps} />;
  return failure && <RetryButton id={id} />;
}

const columns: Column<TaskFragment>[] = [
  {
    label: t(common.account),
    render: ({ account }) => account && <AccountLink account={account} />,
  },
  {
    label: t(messages.what),
    minWidth: 180,
    render: ({ steps, dueAt }) => (
      <>
        {steps.join(' ')}
        <Hint>{t(messages.since, { at: formatExactInstant(dueAt) })}</Hint>
      </>
    ),
  },
  {
    label: t(common.state),
    minWidth: 200,
    render: ({ failure, attempts }) =>
      failure ? (
        <>
          {failure.message}
          <Hint>
            {t(messages.attempts, { count: attempts })} <Code>{failure.diagnostic}</Code>
          </Hint>
        </>
      ) : (
        <StatusChip tone="waiting" label={t(messages.waiting)} />
      ),
  },
  { label: t(common.actions), render: (task) => <Actions {...task} /> },
];

export function TaskList(): ReactNode {
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      banner={<VitalsBanner />}
      actions={<RetryButton />}
      columns={columns}
      empty={t(messages.empty)}
      pollWhile={() => true}
    />
  );
}
