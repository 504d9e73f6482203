import { readFile } from 'node:fs/promises';
import type { Command } from '../e2e/support/command-line.ts';
import type { Row } from './figures.ts';

const MAX_MEMORY_MB = 400;

/** The most resident memory that a process has held, in MB. NaN once it has ended. It needs Linux. */
export async function peakMemoryOf({ pid }: Command): Promise<number> {
  const status = await readFile(`/proc/${pid}/status`, 'utf8').catch(() => '');
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
}

export function memoryRow(what: string, peak: number, baseline?: number): Row {
  const inMb = (amount: number): string => `${Math.round(amount)} MB`;
  return {
    what,
    measured: inMb(peak),
    baseline: baseline ? inMb(baseline) : '',
    result: inMb(peak),
    target: inMb(MAX_MEMORY_MB),
    met: peak <= MAX_MEMORY_MB,
  };
}
