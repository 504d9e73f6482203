import type { ReactNode } from 'react';
import type { Closure } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { CheckboxInput, DayInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { UnitInput } from '../units/UnitInput.tsx';
import { whenAndWhere } from './closure.ts';
import { messages } from './messages.ts';

interface AddProps {
  /** Goes to the year of a day that was added, so that it is in sight. */
  showYear: (year: string) => void;
  onClose: () => void;
}

export function AddClosureDialog({ showYear, onClose }: AddProps): ReactNode {
  return (
    <ActionDialog
      title={t(messages.add)}
      action="addClosure"
      defaults={{ name: '', firstDay: '', lastDay: '', unitCode: '', yearly: '' }}
      variables={({ lastDay, unitCode, yearly, ...values }) => ({
        ...values,
        lastDay: lastDay || null,
        unitCode: unitCode || null,
        yearly: Boolean(yearly),
      })}
      submitLabel={t(messages.addAction)}
      doneMessage={t(messages.added)}
      onDone={(_, { firstDay, yearly }) => yearly || showYear(firstDay.slice(0, 4))}
      onClose={onClose}
    >
      <TextInput name="name" label={t(common.name)} required />
      <DayInput name="firstDay" label={t(messages.firstDay)} required />
      <DayInput name="lastDay" label={t(common.lastDay)} help={t(messages.lastDayHelp)} />
      <UnitInput name="unitCode" label={t(common.unit)} help={t(messages.unitHelp)} />
      <CheckboxInput name="yearly" label={t(messages.yearly)} help={t(messages.yearlyHelp)} />
    </ActionDialog>
  );
}

export function DeleteClosureDialog(props: { closure: Closure; onClose: () => void }): ReactNode {
  const { closure, onClose } = props;
  return (
    <ActionDialog
      danger
      title={t(messages.deleteTitle)}
      subject={`${closure.name} · ${whenAndWhere(closure)}`}
      action="deleteClosure"
      defaults={{}}
      variables={() => ({ id: closure.id ?? '' })}
      consequences={[
        t(messages.deleteEffect),
        ...(closure.yearly ? [t(messages.deleteYearly)] : []),
      ]}
      submitLabel={t(messages.delete)}
      doneMessage={t(messages.deleted)}
      onClose={onClose}
    />
  );
}
