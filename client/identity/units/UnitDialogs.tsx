import type { ReactNode } from 'react';
import type { Unit, UnitInput as UnitValues } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';
import { UnitInput } from './UnitInput.tsx';

const timeZones = Intl.supportedValuesOf('timeZone').map((id) => ({ id, label: id }));

function UnitInputs(): ReactNode {
  return (
    <>
      <TextInput name="name" label={t(common.name)} required />
      <UnitInput name="parentCode" label={t(common.optional, { label: t(messages.parent) })} />
      <PickerInput name="timeZone" label={t(messages.timeZone)} choices={timeZones} required />
    </>
  );
}

function toInput({ name, parentCode, timeZone }: UnitValues): UnitValues {
  return { name, parentCode: parentCode || null, timeZone };
}

export function CreateUnitDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <ActionDialog
      title={t(messages.create)}
      action="createUnit"
      defaults={{ code: '', name: '', parentCode: '', timeZone: 'America/Sao_Paulo' }}
      variables={(values) => ({ code: values.code, input: toInput(values) })}
      submitLabel={t(common.save)}
      doneMessage={t(messages.saved)}
      onClose={onClose}
    >
      <TextInput name="code" label={t(messages.code)} help={t(messages.codeHelp)} required />
      <UnitInputs />
    </ActionDialog>
  );
}

interface Props {
  unit: Unit;
  onClose: () => void;
}

export function EditUnitDialog({ unit, onClose }: Props): ReactNode {
  return (
    <ActionDialog
      title={t(messages.editTitle)}
      subject={unit.code}
      action="updateUnit"
      defaults={{ ...toInput(unit), version: unit.version }}
      variables={(values) => ({ id: unit.id, version: values.version, input: toInput(values) })}
      submitLabel={t(common.save)}
      doneMessage={t(messages.saved)}
      onClose={onClose}
    >
      <UnitInputs />
    </ActionDialog>
  );
}

export function DeleteUnitDialog({ unit, onClose }: Props): ReactNode {
  return (
    <ActionDialog
      danger
      title={t(messages.deleteTitle)}
      subject={`${unit.code} · ${unit.name}`}
      action="deleteUnit"
      defaults={{}}
      variables={() => ({ id: unit.id })}
      consequences={[t(messages.deleteEffect)]}
      submitLabel={t(messages.delete)}
      doneMessage={t(messages.deleted)}
      onClose={onClose}
    />
  );
}
