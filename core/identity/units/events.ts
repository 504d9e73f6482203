import { defineEvent } from '../../platform/audit/event.ts';
import type { Unit } from './units.ts';

function outline({ name, timeZone, parentCode }: Unit): string {
  return [name, timeZone, parentCode && `↑ ${parentCode}`].filter(Boolean).join(' · ');
}

export const unitCreated = defineEvent<Unit>({
  action: 'unit.created',
  label: { pt: 'Unidade criada', en: 'Unit created' },
  sentence: (unit) => ({
    pt: `Unidade ${unit.code} criada: ${outline(unit)}.`,
    en: `Unit ${unit.code} created: ${outline(unit)}.`,
  }),
});

export const unitUpdated = defineEvent<{ before: Unit; after: Unit }>({
  action: 'unit.updated',
  label: { pt: 'Unidade alterada', en: 'Unit changed' },
  sentence: ({ before, after }) => ({
    pt: `Unidade ${after.code} alterada de “${outline(before)}” para “${outline(after)}”.`,
    en: `Unit ${after.code} changed from “${outline(before)}” to “${outline(after)}”.`,
  }),
});

export const unitDeleted = defineEvent<Unit>({
  action: 'unit.deleted',
  label: { pt: 'Unidade excluída', en: 'Unit deleted' },
  sentence: (unit) => ({
    pt: `Unidade ${unit.code} excluída: ${outline(unit)}.`,
    en: `Unit ${unit.code} deleted: ${outline(unit)}.`,
  }),
});
