export type { Leftover } from '../../../core/enforcement/standing/leftover.ts';
export type { Verdict } from '../../../core/enforcement/standing/verdict.ts';
