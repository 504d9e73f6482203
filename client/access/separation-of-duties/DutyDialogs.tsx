import type { ReactNode } from 'react';
import { AccountInput } from '../../identity/accounts/AccountInput.tsx';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { DayInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { EntitlementInput } from '../catalogue/CatalogueInputs.tsx';
import { messages } from './messages.ts';
import type { ConflictSummaryFragment } from './separation-of-duties.generated.ts';

interface Props {
  conflict: ConflictSummaryFragment;
  onClose: () => void;
}

export function pairOf({ first, second }: ConflictSummaryFragment): string {
  return [first, second]
    .map(({ name, retired }) => (retired ? t(messages.retired, { name }) : name))
    .join(' × ');
}

export function NewConflictDialog({ onClose }: Pick<Props, 'onClose'>): ReactNode {
  const words = messages.create;
  return (
    <ActionDialog
      title={t(words.action)}
      action="createDutyConflict"
      defaults={{ firstId: '', secondId: '', reason: '' }}
      variables={(values) => values}
      consequences={[t(words.refuses), t(words.keeps)]}
      submitLabel={t(common.save)}
      doneMessage={t(words.done)}
      onClose={onClose}
    >
      <EntitlementInput name="firstId" label={t(words.first)} required />
      <EntitlementInput name="secondId" label={t(words.second)} required />
      <TextInput name="reason" label={t(messages.reason)} help={t(words.reasonHelp)} required />
    </ActionDialog>
  );
}

export function DeleteConflictDialog({ conflict, onClose }: Props): ReactNode {
  const words = messages.remove;
  return (
    <ActionDialog
      danger
      title={t(words.title)}
      subject={pairOf(conflict)}
      action="deleteDutyConflict"
      defaults={{}}
      variables={() => ({ id: conflict.id })}
      consequences={[t(words.allows)]}
      submitLabel={t(words.action)}
      doneMessage={t(words.done)}
      onClose={onClose}
    />
  );
}

export function ExceptionDialog({ conflict, onClose }: Props): ReactNode {
  const words = messages.except;
  return (
    <ActionDialog
      title={t(words.action)}
      subject={pairOf(conflict)}
      action="grantDutyException"
      defaults={{ accountId: '', endsAt: '', reason: '' }}
      variables={({ endsAt: lastDay, ...values }) => ({
        ...values,
        conflictId: conflict.id,
        endsAt: new Date(`${lastDay}T23:59:59`).toISOString(),
      })}
      consequences={[t(words.allows), t(words.bounds)]}
      submitLabel={t(words.action)}
      doneMessage={t(words.done)}
      onClose={onClose}
    >
      <AccountInput name="accountId" label={t(messages.person)} required />
      <DayInput name="endsAt" label={t(common.lastDay)} help={t(words.lastDayHelp)} required />
      <TextInput name="reason" label={t(messages.reason)} required />
    </ActionDialog>
  );
}
