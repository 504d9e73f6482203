import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { messages } from './messages.ts';
import { AcceptDialog, DeclineDialog } from './TransferDialogs.tsx';
import type { TransferSummaryFragment } from './transfers.generated.ts';

interface Props {
  transfer: TransferSummaryFragment;
}

export function TransferActions({ transfer }: Props): ReactNode {
  const name = nameAndLogin(transfer.person);
  const accept = t(messages.accept.action);
  const decline = t(transfer.canAccept ? messages.decline.action : messages.decline.withdraw);
  return (
    <>
      {transfer.canAccept && (
        <DialogButton
          size="small"
          variant="outlined"
          aria-label={t(messages.actionOn, { action: accept, name })}
          dialog={(close) => <AcceptDialog transfer={transfer} onClose={close} />}
        >
          {accept}
        </DialogButton>
      )}
      {transfer.canDecline && (
        <DialogButton
          size="small"
          aria-label={t(messages.actionOn, { action: decline, name })}
          dialog={(close) => <DeclineDialog transfer={transfer} action={decline} onClose={close} />}
        >
          {decline}
        </DialogButton>
      )}
    </>
  );
}

export function PendingTransfer({ transfer }: Props): ReactNode {
  return (
    <Row>
      {t(messages.awaits, { unit: transfer.toUnitCode })}
      <TransferActions transfer={transfer} />
    </Row>
  );
}
