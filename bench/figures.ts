import { setTimeout as sleep } from 'node:timers/promises';

/** One line of the report. */
export interface Row {
  what: string;
  measured: string;
  baseline: string;
  result: string;
  target: string;
  /** Null where there is no target. */
  met: boolean | null;
}

export function percentile(samples: number[], rank: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.ceil((sorted.length * rank) / 100) - 1] ?? NaN;
}

export function duration(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`;
}

export const count = (amount: number): string => amount.toLocaleString('en');

export function ratioRow(what: string, ms: number, baselineMs: number, atMost?: number): Row {
  const ratio = ms / baselineMs;
  return {
    what,
    measured: duration(ms),
    baseline: duration(baselineMs),
    result: `${ratio.toFixed(2)}×`,
    target: atMost ? `${atMost}×` : '',
    met: atMost ? ratio <= atMost : null,
  };
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const PATIENCE_MS = 15 * 60_000;

export async function until(holds: () => Promise<boolean>, pauseMs: number): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${String(holds)}`);
    await sleep(pauseMs);
  }
}

export function table(rows: Row[]): string {
  const lines = [
    ['what', 'Guarita', 'baseline', 'result', 'target', 'met'],
    Array<string>(6).fill('---'),
    ...rows.map((row) => [
      row.what,
      row.measured,
      row.baseline,
      row.result,
      row.target,
      row.met === null ? '' : row.met ? 'yes' : 'NO',
    ]),
  ];
  const width = (column: number): number =>
    Math.max(...lines.map((line) => line[column]?.length ?? 0));
  return lines
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(width(column))).join(' | ')} |`)
    .join('\n');
}
