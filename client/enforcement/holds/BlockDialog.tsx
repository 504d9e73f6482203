import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import type { CompromiseReason } from '../../platform/api/schema.generated.ts';
import { ActionDialog, Consequences } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, NoteInput, RadioInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { receiptPath } from './hold.ts';
import { messages, reasonNames } from './messages.ts';
import { StopWarning } from './StopWarning.tsx';

const { block } = messages;

/** No reason is chosen beforehand; the form is not sent without one. */
export const blockDefaults = { reason: '' as CompromiseReason, note: '' };

export function BlockInputs({ accountIds }: { accountIds: string[] }): ReactNode {
  const own = accountIds.includes(useViewer().id) ? [block.own] : [];
  const consequences = [block.refuses, block.voids, block.ends, ...own];
  return (
    <>
      <RadioInput
        name="reason"
        label={t(messages.reason)}
        choices={choicesOf(reasonNames)}
        required
      />
      <NoteInput />
      <Consequences items={consequences.map((message) => t(message))} />
    </>
  );
}

export function BlockDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const navigate = useNavigate();
  return (
    <ActionDialog
      danger
      title={t(block.title)}
      subject={nameAndLogin(account)}
      action="reportCompromise"
      defaults={blockDefaults}
      variables={({ reason, note }) => ({ accountId: account.id, reason, note: note || null })}
      submitLabel={t(block.submit)}
      onDone={({ hold }) => void navigate(receiptPath(hold))}
      onClose={onClose}
    >
      <StopWarning account={account} />
      <BlockInputs accountIds={[account.id]} />
    </ActionDialog>
  );
}
