export type { DrawnChart as Chart } from '../../../core/oversight/charts/counts.ts';
