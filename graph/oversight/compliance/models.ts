export type { ArticleReport, CheckReport } from '../../../core/oversight/compliance/report.ts';
