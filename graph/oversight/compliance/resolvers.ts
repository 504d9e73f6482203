import { complianceCsv, offendersCsv } from '../../../core/oversight/compliance/csv.ts';
import { requestMeasurement } from '../../../core/oversight/compliance/measure.ts';
import { complianceReport, listOffenders } from '../../../core/oversight/compliance/report.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    compliance: (_, _arguments, context) => complianceReport(context),
    offenders: (_, request, context) => listOffenders(context, request),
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
  CsvFiles: {
    compliance: csvOf(complianceCsv),
    offenders: csvOf(offendersCsv),
  },
};
