import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nameAndLogin } from '../accounts/naming.ts';
import type { CompromiseReason } from '../api/schema.generated.ts';
import type { AccountDialogProps } from '../console/feature.ts';
import { ActionDialog, Consequences } from '../forms/ActionDialog.tsx';
import { choicesOf, NoteInput, RadioInput } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { useViewer } from '../sign-in/viewer.ts';
import { StopWarning } from '../technical/technical.tsx';
import { receiptPath } from './hold.ts';
import { ReportCompromiseDocument } from './holds.generated.ts';
import { messages, reasonNames } from './messages.ts';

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
      mutation={ReportCompromiseDocument}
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
