import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { AccountInput } from '../../identity/accounts/AccountInput.tsx';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { DayInput, TextInput, type Choice } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Columns } from '../../platform/ui/Page.tsx';
import { titleOf } from './contract.ts';
import { ContractsDocument, type ContractSummaryFragment } from './contracts.generated.ts';
import { messages } from './messages.ts';

export const blankContract = {
  supplier: '',
  cnpj: '',
  number: '',
  processNumber: '',
  responsibleId: '',
  unitCode: '',
  startsOn: '',
  endsOn: '',
};

/** What identifies a contract. */
export function DetailsInputs({
  responsible,
}: Partial<Pick<ContractSummaryFragment, 'responsible'>>): ReactNode {
  return (
    <>
      <TextInput name="supplier" label={t(messages.supplier)} required autoFocus />
      <Columns min={200}>
        <TextInput name="cnpj" label="CNPJ" required />
        <TextInput name="number" label={t(messages.number)} required />
      </Columns>
      <TextInput
        name="processNumber"
        label={t(messages.processNumber)}
        help={t(messages.processHelp)}
        required
      />
      <AccountInput
        name="responsibleId"
        label={t(messages.responsible)}
        initial={responsible && { id: responsible.id, label: nameAndLogin(responsible) }}
        required
      />
    </>
  );
}

export function TermInputs(): ReactNode {
  return (
    <Columns min={200}>
      <DayInput name="startsOn" label={t(messages.startsOn)} required />
      <DayInput name="endsOn" label={t(messages.endsOn)} required />
    </Columns>
  );
}

function choiceOf(contract: ContractSummaryFragment): Choice {
  const term = t(messages.fromTo, {
    from: formatDay(contract.startsOn),
    to: formatDay(contract.endsOn),
  });
  return { id: contract.id, label: `${titleOf(contract)} · ${contract.unit.code} · ${term}` };
}

interface PlacementProps {
  current?: ContractSummaryFragment;
  required?: boolean;
  help?: string;
  /** What a blank last day means, if not the contract's end. */
  dayHelp?: string;
}

/** A contract in force, and a person's last day on it. */
export function PlacementInputs({ current, dayHelp, ...picker }: PlacementProps): ReactNode {
  const { data, error, isPending } = useApiQuery(ContractsDocument, {
    filter: { inForce: true },
    perPage: 1000,
  });
  const contractId: string = useWatch({ name: 'contractId' });
  return (
    <>
      <PickerInput
        {...picker}
        name="contractId"
        label={t(messages.contract)}
        choices={data?.contracts.items.map(choiceOf) ?? []}
        initial={current && choiceOf(current)}
        loading={isPending}
        emptyText={error?.message}
      />
      {contractId && (
        <DayInput
          name="lastDay"
          label={t(common.lastDay)}
          help={dayHelp ?? t(messages.lastDayHelp)}
        />
      )}
    </>
  );
}
