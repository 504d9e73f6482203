import { GraphQLError, GraphQLScalarType } from 'graphql';
import { DateTime } from 'luxon';
import { explain } from '../../../core/platform/tasks/failure.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

const INSTANT = /^\d{4}-\d\d-\d\dT.+(Z|[+-]\d\d:?\d\d)$/;
const DAY = /^[1-9]\d{3}-\d\d-\d\d$/;

function parse(value: unknown, form: RegExp, example: string): DateTime<true> {
  const parsed = typeof value === 'string' && form.test(value) && DateTime.fromISO(value);
  if (parsed && parsed.isValid) return parsed;
  throw new GraphQLError(`Expected a value such as ${example}.`);
}

export const resolvers: Resolvers = {
  DateTime: new GraphQLScalarType({
    name: 'DateTime',
    serialize: (value) => new Date(value as Date | string).toISOString(),
    parseValue: (value) => parse(value, INSTANT, '2030-07-01T03:00:00Z').toJSDate(),
  }),
  Date: new GraphQLScalarType({
    name: 'Date',
    parseValue: (value) => parse(value, DAY, '2030-06-30').toISODate(),
  }),
  Failure: {
    message: (failure, _, { say }) => say(explain(failure)),
  },
};
