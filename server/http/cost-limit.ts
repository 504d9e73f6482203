import type { ApolloServerPlugin } from '@apollo/server';
import { getNullableType, GraphQLError, isListType } from 'graphql';
import { getComplexity, type ComplexityEstimator } from 'graphql-query-complexity';
import { DEFAULT_PER_PAGE, MAX_PER_PAGE } from '../../core/platform/database/page.ts';

/** Above a full page of accounts with every field that the console shows for one. */
const MAX_COST = 250_000;
/** What a list that is not a page counts for, such as an account's groups. */
const USUAL_LENGTH = 3;

/** A field costs one for each row that may hold it. */
const byRows: ComplexityEstimator = ({ field, args, childComplexity }) => {
  if (field.args.some(({ name }) => name === 'perPage')) {
    const asked = Number(args.perPage ?? DEFAULT_PER_PAGE);
    return 1 + childComplexity * Math.max(1, Math.min(asked, MAX_PER_PAGE));
  }
  const isList = field.name !== 'items' && isListType(getNullableType(field.type));
  return 1 + childComplexity * (isList ? USUAL_LENGTH : 1);
};

function costOf(request: Omit<Parameters<typeof getComplexity>[0], 'estimators'>): number {
  try {
    return getComplexity({ ...request, estimators: [byRows] });
  } catch (error) {
    // Execution refuses a bad variable too, in better words.
    if (error instanceof GraphQLError && error.message.startsWith('Variable "')) return 0;
    throw error;
  }
}

export const costLimit: ApolloServerPlugin = {
  requestDidStart: async () => ({
    async didResolveOperation({ schema, document: query, request: { variables, operationName } }) {
      const cost = costOf({ schema, query, variables, operationName });
      if (cost <= MAX_COST) return;
      throw new GraphQLError(
        `Query cost limit of ${MAX_COST} exceeded, found ${cost}. Ask for fewer rows or fields.`,
        { extensions: { code: 'GRAPHQL_VALIDATION_FAILED', http: { status: 400 } } },
      );
    },
  }),
};
