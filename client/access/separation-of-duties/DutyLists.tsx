import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import {
  DeleteConflictDialog,
  ExceptionDialog,
  NewConflictDialog,
  pairOf,
} from './DutyDialogs.tsx';
import { messages } from './messages.ts';
import type {
  ConflictSummaryFragment,
  ExceptionSummaryFragment,
} from './separation-of-duties.generated.ts';

function ConflictActions({ conflict }: { conflict: ConflictSummaryFragment }): ReactNode {
  const can = useCan();
  return (
    <Row>
      {can('duties:except') && (
        <DialogButton
          size="small"
          dialog={(close) => <ExceptionDialog conflict={conflict} onClose={close} />}
        >
          {t(messages.except.action)}
        </DialogButton>
      )}
      <DialogButton
        size="small"
        color="error"
        dialog={(close) => <DeleteConflictDialog conflict={conflict} onClose={close} />}
      >
        {t(messages.remove.action)}
      </DialogButton>
    </Row>
  );
}

export function ConflictList(): ReactNode {
  const manages = useCan()('duties:manage');
  const columns: Column<ConflictSummaryFragment>[] = [
    { label: t(messages.pair), render: pairOf },
    { label: t(messages.reason), render: ({ reason }) => reason },
  ];
  if (manages)
    columns.push({ label: t(common.actions), render: (row) => <ConflictActions conflict={row} /> });
  return (
    <ListPage
      title={t(messages.conflicts)}
      subtitle={t(messages.conflictsHelp)}
      columns={columns}
      empty={t(messages.noConflicts)}
      actions={
        <>
          <Button component={Link} to="/excecoes" variant="outlined">
            {t(messages.exceptions)}
          </Button>
          {manages && (
            <DialogButton
              variant="contained"
              dialog={(close) => <NewConflictDialog onClose={close} />}
            >
              {t(messages.create.action)}
            </DialogButton>
          )}
        </>
      }
    />
  );
}

const exceptionColumns: Column<ExceptionSummaryFragment>[] = [
  { label: t(messages.person), render: ({ person }) => <AccountLink account={person} /> },
  { label: t(messages.pair), render: ({ conflict }) => pairOf(conflict) },
  { label: t(messages.until), render: ({ endsAt }) => formatInstant(endsAt) },
  {
    label: t(messages.reason),
    secondary: true,
    render: ({ reason, grantedBy }) => (
      <>
        {reason}
        <Hint>{grantedBy?.name}</Hint>
      </>
    ),
  },
];

export function ExceptionList(): ReactNode {
  return (
    <ListPage
      title={t(messages.exceptions)}
      subtitle={t(messages.exceptionsHelp)}
      columns={exceptionColumns}
      empty={t(messages.noExceptions)}
      actions={
        <Button component={Link} to="/conflitos" variant="outlined">
          {t(messages.conflicts)}
        </Button>
      }
    />
  );
}
