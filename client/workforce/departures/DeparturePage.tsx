import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { accountPath, nameAndLogin } from '../../identity/accounts/naming.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Columns, Page, Row } from '../../platform/ui/Page.tsx';
import { Printable, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { DepartureAccess, DepartureRecord } from './DepartureRecord.tsx';
import type { DepartureReceiptFragment } from './departures.generated.ts';
import { DepartureVerdict } from './DepartureVerdict.tsx';
import { messages } from './messages.ts';
import { ChangeDialog, WithdrawDialog } from './NoticeDialogs.tsx';
import { ConfirmDialog, ReverseDialog } from './SettleDialogs.tsx';

const { receipt } = messages;

const ACTIONS = {
  CHANGE: { label: messages.change.action, Dialog: ChangeDialog },
  WITHDRAW: { label: messages.withdraw.action, Dialog: WithdrawDialog },
  CONFIRM: { label: messages.confirm.action, Dialog: ConfirmDialog },
  REVERSE: { label: messages.reverse.action, Dialog: ReverseDialog },
};

export function DeparturePage({
  record: departure,
}: {
  record: DepartureReceiptFragment;
}): ReactNode {
  const { protocol, person, account, actions } = departure;
  return (
    <Printable>
      <Page
        title={t(receipt.title)}
        subtitle={t(receipt.numbered, { protocol, name: nameAndLogin(person) })}
        actions={
          <>
            <PrintButton />
            {account && (
              <Button variant="outlined" component={Link} to={accountPath(account)}>
                {t(receipt.openAccount)}
              </Button>
            )}
          </>
        }
      >
        <DepartureVerdict departure={departure} />
        {actions.length > 0 && (
          <Row>
            {actions.map((action) => {
              const { label, Dialog } = ACTIONS[action];
              return (
                <DialogButton
                  key={action}
                  variant={action === 'CONFIRM' ? 'contained' : 'outlined'}
                  dialog={(close) => <Dialog departure={departure} onClose={close} />}
                >
                  {t(label)}
                </DialogButton>
              );
            })}
          </Row>
        )}
        <Columns>
          <DepartureRecord departure={departure} />
          <DepartureAccess departure={departure} />
        </Columns>
      </Page>
    </Printable>
  );
}
