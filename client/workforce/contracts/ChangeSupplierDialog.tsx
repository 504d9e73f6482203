import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { request } from '../../platform/api/request.ts';
import { checkedIds, ChecklistInput } from '../../platform/forms/ChecklistInput.tsx';
import type { Choice } from '../../platform/forms/fields.tsx';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { EndsDialog } from '../ends/EndsDialog.tsx';
import { contractPath, titleOf, type ContractDialogProps } from './contract.ts';
import { blankContract, DetailsInputs, TermInputs } from './ContractInputs.tsx';
import { EngagementsDocument } from './contracts.generated.ts';
import { messages } from './messages.ts';

const { succession, end } = messages;

async function fetchPeople(contractId: string): Promise<Choice[]> {
  const people: Choice[] = [];
  for (let page = 1; ; page++) {
    const { engagements } = await request(EngagementsDocument, {
      filter: { contractId },
      page,
      perPage: 1000,
    });
    people.push(
      ...engagements.items.map(({ person }) => ({ id: person.id, label: nameAndLogin(person) })),
    );
    if (engagements.items.length === 0 || people.length >= engagements.total) return people;
  }
}

/** In UTC, where every day has the same length. */
function eveOf(day: string): string {
  return new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10);
}

export function ChangeSupplierDialog({ contract, onClose }: ContractDialogProps): ReactNode {
  const navigate = useNavigate();
  const { id, responsible, unit, headcount } = contract;
  const people = useQuery({ queryKey: ['people on', id], queryFn: () => fetchPeople(id) });

  function consequences({
    carryOver,
    startsOn,
  }: {
    carryOver: string;
    startsOn: string;
  }): string[] {
    const carried = checkedIds(carryOver).length;
    const count = (people.data?.length ?? headcount) - carried;
    const lastDay = startsOn && (startsOn > contract.endsOn ? contract.endsOn : eveOf(startsOn));
    return [
      t(succession.carried, { count: carried }),
      lastDay ? t(end.loseOn, { count, day: formatDay(lastDay) }) : t(end.lose, { count }),
      t(succession.oldEnds),
    ];
  }

  return (
    <EndsDialog
      title={t(succession.action)}
      subject={titleOf(contract)}
      operation={({ carryOver, ...input }) =>
        Object.values(input).every(Boolean)
          ? { changeSupplier: { id, input, carryOver: checkedIds(carryOver) } }
          : null
      }
      action="changeSupplier"
      defaults={{
        ...blankContract,
        unitCode: unit.code,
        responsibleId: responsible.id,
        carryOver: '',
      }}
      variables={({ carryOver, ...input }) => ({ id, input, carryOver: checkedIds(carryOver) })}
      consequences={consequences}
      submitLabel={t(succession.action)}
      doneMessage={t(succession.done)}
      onDone={(result) => void navigate(contractPath(result.contract))}
      onClose={onClose}
    >
      <Hint>{t(succession.intro)}</Hint>
      <DetailsInputs responsible={responsible} />
      <TermInputs />
      <Loaded query={people}>
        {(choices) =>
          choices.length > 0 && (
            <ChecklistInput name="carryOver" label={t(succession.carryOver)} choices={choices} />
          )
        }
      </Loaded>
    </EndsDialog>
  );
}
