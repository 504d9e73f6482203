import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { allPages } from '../../platform/api/all-pages.ts';
import { request } from '../../platform/api/request.ts';
import type { Choice } from '../../platform/forms/fields.tsx';
import { PickerInput, type PickerProps } from '../../platform/forms/PickerInput.tsx';
import type { Permission } from '../../platform/viewer/viewer.ts';
import { UnitsDocument } from './units.generated.ts';

async function fetchChoices(permission?: Permission): Promise<Choice[]> {
  const units = await allPages(
    async (page) => (await request(UnitsDocument, { filter: { permission }, ...page })).units,
  );
  return units.map(({ code, name }) => ({ id: code, label: `${code} · ${name}` }));
}

/** Picks a unit, among those where the viewer has `permission` if given. The value is its code. */
export function UnitInput({
  permission,
  ...props
}: PickerProps & { permission?: Permission }): ReactNode {
  const { data, error, isPending } = useQuery({
    queryKey: ['unit choices', permission],
    queryFn: () => fetchChoices(permission),
    staleTime: 60_000,
  });
  return (
    <PickerInput {...props} choices={data ?? []} loading={isPending} emptyText={error?.message} />
  );
}
