import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { SystemInput } from '../../access/catalogue/CatalogueInputs.tsx';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, RadioInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { FIGURES, scopeOf, type Figures, type Policy } from './policy.ts';
import { figureNames, messages } from './policy-messages.ts';

type Values = Record<keyof Figures | 'scope' | 'unitCode' | 'systemId' | 'version', string>;

function mapFigures<Value>(value: (name: keyof Figures) => Value): Record<keyof Figures, Value> {
  const entries = FIGURES.map((name) => [name, value(name)]);
  return Object.fromEntries(entries) as Record<keyof Figures, Value>;
}

function ScopeInputs(): ReactNode {
  const { unit, system } = messages;
  return (
    <>
      <RadioInput
        name="scope"
        label={t(messages.appliesTo)}
        choices={choicesOf({ unit, system })}
      />
      {useWatch<Values>({ name: 'scope' }) === 'unit' ? (
        <UnitInput name="unitCode" label={t(common.unit)} required />
      ) : (
        <SystemInput required />
      )}
    </>
  );
}

function FigureInputs({ regulation }: { regulation: Figures }): ReactNode {
  return (
    <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: { sm: '1fr 1fr' } }}>
      {FIGURES.map((name) => (
        <TextInput
          key={name}
          name={name}
          label={t(figureNames[name])}
          help={t(messages.inRegulation, { value: regulation[name] })}
          check={(typed) => (/^\d{1,3}$/.test(typed.trim()) ? undefined : t(messages.wholeNumber))}
          slotProps={{ htmlInput: { inputMode: 'numeric' } }}
        />
      ))}
    </Box>
  );
}

interface Props {
  /** The one to edit. Without it, the dialog creates one. */
  policy?: Policy;
  /** Those that a new one could replace. */
  existing?: Policy[];
  regulation: Figures;
  onClose: () => void;
}

export function PolicyDialog({ policy, existing = [], regulation, onClose }: Props): ReactNode {
  const defaults: Values = {
    scope: policy?.system ? 'system' : 'unit',
    unitCode: policy?.unit?.code ?? '',
    systemId: policy?.system?.id ?? '',
    version: policy?.version ?? '',
    ...mapFigures((name) => String((policy?.figures ?? regulation)[name])),
  };
  const replacedBy = ({ scope, unitCode, systemId }: Values): Policy[] =>
    existing.filter(({ unit, system }) =>
      scope === 'unit' ? unit?.code === unitCode : system?.id === systemId,
    );
  return (
    <ActionDialog
      title={t(policy ? messages.editTitle : messages.create)}
      subject={policy && scopeOf(policy)}
      action="savePasswordPolicy"
      defaults={defaults}
      variables={(values) => ({
        unitCode: values.scope === 'unit' ? values.unitCode : null,
        systemId: values.scope === 'system' ? values.systemId : null,
        figures: mapFigures((name) => Number(values[name])),
        version: policy ? values.version : (replacedBy(values)[0]?.version ?? ''),
      })}
      consequences={(values) => [
        ...replacedBy(values).map((old) => t(messages.replaces, { scope: scopeOf(old) })),
        t(messages.composition),
        t(messages.term),
      ]}
      submitLabel={t(common.save)}
      doneMessage={t(messages.saved)}
      onClose={onClose}
    >
      {!policy && <ScopeInputs />}
      <FigureInputs regulation={regulation} />
    </ActionDialog>
  );
}

export function DeletePolicyDialog(props: { policy: Policy; onClose: () => void }): ReactNode {
  return (
    <ActionDialog
      danger
      title={t(messages.deleteTitle)}
      subject={scopeOf(props.policy)}
      action="deletePasswordPolicy"
      defaults={{}}
      variables={() => ({ id: props.policy.id })}
      consequences={[t(messages.deleteEffect)]}
      submitLabel={t(messages.delete)}
      doneMessage={t(messages.deleted)}
      onClose={props.onClose}
    />
  );
}
