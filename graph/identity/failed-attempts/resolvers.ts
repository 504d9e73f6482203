import { accountsById } from '../../../core/identity/accounts/account.ts';
import { CAUSES } from '../../../core/identity/failed-attempts/causes.ts';
import { failedAttemptsCsv } from '../../../core/identity/failed-attempts/csv.ts';
import {
  describeAttemptLog,
  listFailedAttempts,
} from '../../../core/identity/failed-attempts/search.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    failedAttempts: (_, request, context) => listFailedAttempts(context, request),
    attemptLog: (_, _arguments, context) => describeAttemptLog(context),
  },
  FailedAttempt: {
    account: ({ accountId }, _, context) => context.load(accountsById, accountId),
    cause: ({ cause }, _, { say }) => say(CAUSES[cause]),
  },
  CsvFiles: {
    failedAttempts: csvOf(failedAttemptsCsv),
  },
};
