import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import type { FieldProps } from '../forms/field.ts';
import type { Choice } from '../forms/fields.tsx';
import { PickerInput } from '../forms/PickerInput.tsx';
import type { Permission } from '../sign-in/viewer.ts';
import { UnitsDocument } from './units.generated.ts';

async function fetchChoices(permission?: Permission): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (let page = 1; ; page++) {
    const { units } = await request(UnitsDocument, { filter: { permission }, page, perPage: 100 });
    choices.push(
      ...units.items.map(({ code, name }) => ({ id: code, label: `${code} · ${name}` })),
    );
    if (units.items.length === 0 || choices.length >= units.total) return choices;
  }
}

/** Picks a unit, among those where the viewer has `permission` if given. The value is its code. */
export function UnitInput({
  permission,
  ...props
}: FieldProps & { permission?: Permission }): ReactNode {
  const { data, error, isPending } = useQuery({
    queryKey: ['unit choices', permission],
    queryFn: () => fetchChoices(permission),
    staleTime: 60_000,
  });
  return (
    <PickerInput {...props} choices={data ?? []} loading={isPending} emptyText={error?.message} />
  );
}
