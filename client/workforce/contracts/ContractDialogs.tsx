import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { DayInput, NoteInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useViewer } from '../../platform/viewer/viewer.ts';
import {
  isDecided,
  lastDayOf,
  undecided,
  WhenInputs,
  type When,
} from '../departures/WhenInputs.tsx';
import { EndsDialog } from '../ends/EndsDialog.tsx';
import { contractPath, titleOf, type ContractDialogProps } from './contract.ts';
import { blankContract, DetailsInputs, TermInputs } from './ContractInputs.tsx';
import { messages } from './messages.ts';

const { create, correct, amend, end } = messages;

export function CreateContractDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const ownUnit = useViewer().roles.find(
    ({ role }) => role === 'REGISTRAR' || role === 'ADMINISTRATION',
  )?.unitCode;
  return (
    <ActionDialog
      title={t(create.action)}
      action="createContract"
      defaults={{ ...blankContract, unitCode: ownUnit ?? '' }}
      variables={(input) => ({ input })}
      submitLabel={t(create.submit)}
      doneMessage={t(create.done)}
      onDone={({ contract }) => void navigate(contractPath(contract))}
      onClose={onClose}
    >
      <DetailsInputs />
      <UnitInput name="unitCode" label={t(common.unit)} permission="contract:manage" required />
      <TermInputs />
    </ActionDialog>
  );
}

export function CorrectDialog({ contract, onClose }: ContractDialogProps): ReactNode {
  const { id, supplier, cnpj, number, processNumber, responsible } = contract;
  return (
    <ActionDialog
      title={t(correct.title)}
      subject={titleOf(contract)}
      action="updateContract"
      defaults={{
        supplier,
        cnpj,
        number,
        processNumber,
        responsibleId: responsible.id,
        version: contract.version,
      }}
      variables={({ version, ...input }) => ({ id, input, version })}
      consequences={[t(correct.effect)]}
      submitLabel={t(common.save)}
      doneMessage={t(correct.done)}
      onClose={onClose}
    >
      <DetailsInputs responsible={responsible} />
    </ActionDialog>
  );
}

export function AmendDialog({ contract, onClose }: ContractDialogProps): ReactNode {
  const effects = contract.inForce
    ? [t(amend.extends, { day: formatDay(contract.endsOn) }), t(amend.keeps)]
    : [t(amend.nobodyReturns)];
  return (
    <EndsDialog
      title={t(amend.title)}
      subject={titleOf(contract)}
      operation={({ endsOn }) => (endsOn ? { amendContract: { id: contract.id, endsOn } } : null)}
      action="amendContract"
      defaults={{ endsOn: '', note: '' }}
      variables={(values) => ({ id: contract.id, ...values })}
      consequences={effects}
      submitLabel={t(amend.action)}
      doneMessage={t(amend.done)}
      onClose={onClose}
    >
      <DayInput name="endsOn" label={t(amend.endsOn)} required />
      <NoteInput />
    </EndsDialog>
  );
}

export function EndDialog({ contract, onClose }: ContractDialogProps): ReactNode {
  const count = contract.headcount;
  function loss({ when, lastDay }: When): string {
    if (when === 'now') return t(end.loseNow, { count });
    return lastDay ? t(end.loseOn, { count, day: formatDay(lastDay) }) : t(end.lose, { count });
  }
  return (
    <EndsDialog
      danger
      title={t(end.title)}
      subject={titleOf(contract)}
      operation={(when) =>
        isDecided(when) ? { endContract: { id: contract.id, lastDay: lastDayOf(when) } } : null
      }
      action="endContract"
      defaults={{ ...undecided, note: '' }}
      variables={(values) => ({ id: contract.id, lastDay: lastDayOf(values), note: values.note })}
      consequences={(values) => [loss(values), t(end.undo), t(end.others)]}
      submitLabel={t(end.title)}
      doneMessage={t(end.done)}
      onClose={onClose}
    >
      <WhenInputs />
      <NoteInput />
    </EndsDialog>
  );
}
