import type { Text } from '../../platform/common/text.ts';
import { masked } from './masking.ts';
import type { Reading, ReadingChoices } from './reading/reading.ts';
import type { Layout } from './tables.ts';

const MAX_SHOWN_CELL = 60;

const maskedText = ({ pt, en }: Text): Text => ({ pt: masked(pt), en: masked(en) });

/** How a file was read, fit to store and to show. */
export function layoutOf(reading: Reading, { remembered, ...choices }: ReadingChoices): Layout {
  const { sheets, sheet, mapping, signature } = reading;
  const answers = remembered?.[signature ?? ''];
  return {
    sheets,
    sheet,
    mapping,
    // With the remembered answers as they were, so that the confirmation reads what the preview did.
    choices: { ...choices, remembered: signature && answers ? { [signature]: answers } : {} },
    columns: reading.columns.map((column) => ({
      ...column,
      header: masked(column.header),
      samples: column.samples.map(masked),
    })),
    excerpt: reading.excerpt.map((row) => ({
      ...row,
      name: row.name && masked(row.name),
      cells: row.cells.map((cell) => [...masked(cell)].slice(0, MAX_SHOWN_CELL).join('')),
    })),
    doubts: reading.doubts.map((doubt) => ({
      ...doubt,
      question: maskedText(doubt.question),
      options: doubt.options.map(({ value, label }) => ({ value, label: maskedText(label) })),
    })),
  };
}

/** What is kept after the confirmation: nothing that quotes the file. */
export function withoutCells(layout: Layout): Layout {
  return { ...layout, columns: [], excerpt: [], doubts: [] };
}
