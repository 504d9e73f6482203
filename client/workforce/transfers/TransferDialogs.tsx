import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { NoteInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { PlacementInputs } from '../contracts/ContractInputs.tsx';
import { EndsDialog } from '../ends/EndsDialog.tsx';
import { messages } from './messages.ts';
import type { TransferSummaryFragment } from './transfers.generated.ts';

const { request: ask, accept, decline } = messages;

interface Props {
  transfer: TransferSummaryFragment;
  onClose: () => void;
}

export function RequestDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(ask.title)}
      subject={nameAndLogin(account)}
      action="requestTransfer"
      defaults={{ toUnitCode: '', note: '' }}
      variables={(values) => ({ accountId: account.id, ...values })}
      consequences={[t(ask.effect)]}
      submitLabel={t(ask.submit)}
      doneMessage={t(ask.done)}
      onClose={onClose}
    >
      <UnitInput name="toUnitCode" label={t(ask.to)} required />
      <NoteInput />
    </ActionDialog>
  );
}

export function AcceptDialog({ transfer, onClose }: Props): ReactNode {
  return (
    <EndsDialog
      title={t(accept.title)}
      subject={nameAndLogin(transfer.person)}
      operation={({ contractId, lastDay }) => ({
        acceptTransfer: {
          id: transfer.id,
          contractId: contractId || null,
          lastDay: lastDay || null,
        },
      })}
      action="acceptTransfer"
      defaults={{ contractId: '', lastDay: '' }}
      variables={({ contractId, lastDay }) => ({
        id: transfer.id,
        contractId: contractId || null,
        lastDay: lastDay || null,
      })}
      consequences={[t(accept.effect, { unit: transfer.toUnitCode })]}
      submitLabel={t(accept.action)}
      doneMessage={t(accept.done)}
      onClose={onClose}
    >
      <PlacementInputs help={t(accept.contractHelp)} dayHelp={t(accept.dayHelp)} />
    </EndsDialog>
  );
}

/** The receiving unit refuses, or the sending one withdraws. `action` says which. */
export function DeclineDialog({
  transfer,
  action,
  onClose,
}: Props & { action: string }): ReactNode {
  return (
    <ActionDialog
      title={action}
      subject={nameAndLogin(transfer.person)}
      action="declineTransfer"
      defaults={{ note: '' }}
      variables={({ note }) => ({ id: transfer.id, note })}
      consequences={[t(decline.effect, { unit: transfer.fromUnitCode })]}
      submitLabel={action}
      doneMessage={t(decline.done)}
      onClose={onClose}
    >
      <NoteInput required />
    </ActionDialog>
  );
}
