import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Authentication, PasswordStorage } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import {
  CheckboxInput,
  choicesOf,
  DayInput,
  RadioInput,
  SelectInput,
  TextInput,
} from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { DeclaredRowFragment } from './declarations.generated.ts';
import { authenticationNames, featureNames, messages, storageNames } from './messages.ts';

type Feature = keyof typeof featureNames;

const FEATURES = Object.keys(featureNames) as Feature[];

/** Salt is asked only of a system that hashes passwords. */
export function featuresFor(storage: string): Feature[] {
  const isHashed = !['', 'NONE', 'REVERSIBLE'].includes(storage);
  return FEATURES.filter((name) => isHashed || name !== 'salted');
}

function byFeature<Value>(valueOf: (name: Feature) => Value): Record<Feature, Value> {
  return Object.fromEntries(FEATURES.map((name) => [name, valueOf(name)])) as Record<
    Feature,
    Value
  >;
}

function FeatureInputs(): ReactNode {
  const storage = useWatch<{ storage: string }, 'storage'>({ name: 'storage' });
  return (
    <Stack>
      {featuresFor(storage).map((name) => (
        <CheckboxInput key={name} name={name} label={t(featureNames[name])} />
      ))}
    </Stack>
  );
}

interface Props {
  row: DeclaredRowFragment;
  onClose: () => void;
}

export function DeclareDialog({ row: { id, system, declaration }, onClose }: Props): ReactNode {
  return (
    <ActionDialog
      title={t(messages.declaration)}
      subject={system.name}
      action="declareSystem"
      defaults={{
        authentication: (declaration?.authentication ?? '') as Authentication,
        storage: (declaration?.storage ?? '') as PasswordStorage,
        maxLength: String(declaration?.maxLength ?? ''),
        version: declaration?.version ?? '',
        ...byFeature((name) => (declaration?.[name] ? 'on' : '')),
      }}
      variables={({ authentication, storage, maxLength, version, ...features }) => ({
        systemId: id,
        version,
        statement: {
          ...{ authentication, storage, maxLength: maxLength.trim() ? Number(maxLength) : null },
          ...byFeature((name) => features[name] !== ''),
        },
      })}
      consequences={[t(messages.opensRisk)]}
      submitLabel={t(common.save)}
      doneMessage={t(messages.declared)}
      onClose={onClose}
    >
      <SelectInput
        name="authentication"
        label={t(messages.authentication)}
        choices={choicesOf(authenticationNames)}
        required
      />
      <SelectInput
        name="storage"
        label={t(messages.storage)}
        choices={choicesOf(storageNames)}
        required
      />
      <FeatureInputs />
      <TextInput
        name="maxLength"
        label={t(messages.maxLength)}
        check={(value) => (/^\d{0,6}$/.test(value.trim()) ? undefined : t(messages.wholeNumber))}
      />
    </ActionDialog>
  );
}

export function DecideDialog(props: Props & { risk: Props['row']['risks'][number] }): ReactNode {
  const { row, risk, onClose } = props;
  const choices = choicesOf({ accept: messages.accept, refuse: messages.refuse });
  return (
    <ActionDialog
      title={t(messages.decideTitle)}
      subject={`${row.system.name}: ${risk.name}`}
      action="decideRisk"
      defaults={{ decision: '', note: '', reviewOn: '', version: risk.version }}
      variables={({ decision, ...rest }) => ({
        id: risk.id,
        accept: decision === 'accept',
        ...rest,
      })}
      consequences={[t(messages.lapses)]}
      submitLabel={t(messages.decide)}
      doneMessage={t(messages.decided)}
      onClose={onClose}
    >
      <RadioInput name="decision" label={t(messages.decision)} choices={choices} required />
      <TextInput name="note" label={t(messages.grounds)} multiline required />
      <DayInput name="reviewOn" label={t(messages.reviewOn)} required />
    </ActionDialog>
  );
}
