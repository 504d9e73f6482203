import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { accountPath, nameAndLogin } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { LoadedPage } from '../../platform/ui/LoadedPage.tsx';
import { NotFoundPage } from '../../platform/ui/NotFoundPage.tsx';
import { Columns, Page, Row } from '../../platform/ui/Page.tsx';
import { Printable, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { isUnproven } from './departure.ts';
import { DepartureAccess, DepartureRecord } from './DepartureRecord.tsx';
import { DepartureDocument, type DepartureReceiptFragment } from './departures.generated.ts';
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

const IMMINENT_MS = 15 * 60_000;

/** A notice for a distant day is not watched: asking without end would keep an idle login alive. */
function isChanging(departure: DepartureReceiptFragment): boolean {
  const { state, effectiveAt, pendingChange } = departure;
  const imminent = state === 'SCHEDULED' && Date.parse(effectiveAt) - Date.now() < IMMINENT_MS;
  return imminent || isUnproven(departure) || Boolean(pendingChange);
}

function Receipt({ departure }: { departure: DepartureReceiptFragment }): ReactNode {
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

export function DeparturePage(): ReactNode {
  const { id = '' } = useParams();
  const query = useApiQuery(
    DepartureDocument,
    { id },
    { pollWhile: ({ departure }) => departure != null && isChanging(departure) },
  );
  return (
    <LoadedPage query={query}>
      {({ departure }) => (departure ? <Receipt departure={departure} /> : <NotFoundPage />)}
    </LoadedPage>
  );
}
