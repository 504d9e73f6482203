import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { nameAndLogin } from '../accounts/naming.ts';
import { useApiMutation } from '../api/hooks.ts';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { ActionDialog, DialogButton } from '../forms/ActionDialog.tsx';
import { common } from '../i18n/common.ts';
import { formatExactInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { announce } from '../ui/Announcements.tsx';
import { StatusChip } from '../ui/Status.tsx';
import { Code, Hint } from '../ui/text.tsx';
import { messages } from './messages.ts';
import {
  DiscardOpeningDocument,
  RetryTasksDocument,
  type TaskFragment,
} from './operations.generated.ts';
import { VitalsBanner } from './Vitals.tsx';

function RetryButton({ id }: { id?: string }): ReactNode {
  const { mutate, isPending, error } = useApiMutation(RetryTasksDocument);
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
  const can = useCan();
  if (!isWithheld || !account) return failure && <RetryButton id={id} />;
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      title={`${t(messages.discard)}: ${steps.join(' ')}`}
      subject={nameAndLogin(account)}
      mutation={DiscardOpeningDocument}
      defaults={{}}
      variables={() => ({ accountId: account.id })}
      consequences={[t(messages.discardEffect)]}
      submitLabel={t(messages.discard)}
      onClose={close}
    />
  );
  return (
    can('operations:manage') && (
      <DialogButton size="small" dialog={dialog}>
        {t(messages.discard)}
      </DialogButton>
    )
  );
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
