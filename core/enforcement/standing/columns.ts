import { sentences } from '../../platform/common/text.ts';
import type { Exportable } from '../../platform/spreadsheets/export.ts';
import { describeLeftover } from './leftover.ts';
import { answerOf, type Verdict } from './verdict.ts';

/** A verdict as the columns of an export. They are empty for a row that claims nothing. */
export function verdictColumns<Row>(
  of: (row: Row) => Verdict | null,
): Exportable<Row, never>['columns'] {
  const column =
    <Cell>(value: (verdict: Verdict) => Cell) =>
    (row: Row): Cell | null => {
      const verdict = of(row);
      return verdict && value(verdict);
    };
  return [
    ['Conferência', 'Verdict', column(answerOf)],
    [
      'O que resta',
      'What remains',
      column(({ remains }) => sentences(...remains.map(describeLeftover))),
    ],
    ['Não conferido', 'Not checked', column(({ unchecked }) => unchecked)],
  ];
}
