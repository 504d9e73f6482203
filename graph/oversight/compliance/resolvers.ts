import { homeCharts } from '../../../core/oversight/charts/counts.ts';
import { requestMeasurement } from '../../../core/oversight/compliance/measure.ts';
import { complianceReport, listOffenders } from '../../../core/oversight/compliance/report.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    compliance: (_, _arguments, context) => complianceReport(context),
    offenders: (_, request, context) => listOffenders(context, request),
    homeCharts: (_, _arguments, context) => homeCharts(context),
  },
  Mutation: {
    measureCompliance: (_, _arguments, context) => requestMeasurement(context).then(() => true),
  },
  ArticleReport: {
    title: ({ title }, _, { say }) => say(title),
  },
  CheckReport: {
    demand: ({ demand }, _, { say }) => say(demand),
    found: ({ found }, _, { say }) => say(found),
    fix: ({ fix }, _, { say }) => say(fix),
  },
  Chart: {
    title: ({ title }, _, { say }) => say(title),
    bars: ({ bars }, _, { say }) => bars.map(({ label, value }) => ({ label: say(label), value })),
  },
};
