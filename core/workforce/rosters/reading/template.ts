import { toCsv } from '../../../platform/spreadsheets/csv.ts';

/** The header alone: an example row, left in by mistake, would be registered as a person. */
export function rosterTemplate(): string {
  return toCsv([['Nome completo', 'CPF', 'Último dia (dd/mm/aaaa)']]);
}
