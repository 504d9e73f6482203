export type { DeclaredSystem } from '../../../core/oversight/declarations/declare.ts';
export type { Declaration, RiskAnalysis } from '../../../core/oversight/declarations/tables.ts';
