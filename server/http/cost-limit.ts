import { hash } from 'node:crypto';
import type { ApolloServerPlugin } from '@apollo/server';
import { getNullableType, GraphQLError, isListType, type DocumentNode } from 'graphql';
import { getComplexity, type ComplexityEstimator } from 'graphql-query-complexity';
import { LATEST_EVENTS } from '../../core/oversight/trail/trail.ts';
import { DEFAULT_PER_PAGE, MAX_PER_PAGE } from '../../core/platform/database/page.ts';
import type { GraphContext } from '../../graph/platform/context.ts';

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
  if (field.name === 'latestEvents') return 1 + childComplexity * LATEST_EVENTS;
  const isList = field.name !== 'items' && isListType(getNullableType(field.type));
  return 1 + childComplexity * (isList ? USUAL_LENGTH : 1);
};

const MAX_REMEMBERED = 50;

/** Apollo gives the same document for the same text, for as long as it keeps it. */
const costs = new WeakMap<DocumentNode, Map<string, number>>();

function costOf(request: Omit<Parameters<typeof getComplexity>[0], 'estimators'>): number {
  const { query, operationName, variables = {} } = request;
  // Only a page's size and the condition of `@skip` or `@include` change the cost.
  const sizes = Object.entries(variables).map(([name, value]) =>
    value === null || ['number', 'boolean'].includes(typeof value) ? [name, value] : name,
  );
  const key = hash('sha256', JSON.stringify([operationName, sizes]));
  const known = costs.get(query) ?? new Map<string, number>();
  try {
    const cost = known.get(key) ?? getComplexity({ ...request, estimators: [byRows] });
    if (known.size < MAX_REMEMBERED) costs.set(query, known.set(key, cost));
    return cost;
  } catch (error) {
    // Execution refuses a bad variable too, in better words.
    if (error instanceof GraphQLError && error.message.startsWith('Variable "')) return 0;
    throw error;
  }
}

/** The limit is for a whole HTTP request, so a batch buys nothing. */
export const costLimit: ApolloServerPlugin<GraphContext> = {
  requestDidStart: async () => ({
    async didResolveOperation({
      schema,
      document: query,
      request: { variables, operationName },
      contextValue: { shared },
    }) {
      const cost =
        shared.cost + costOf({ schema, query, variables: variables ?? {}, operationName });
      if (cost <= MAX_COST) {
        shared.cost = cost;
        return;
      }
      throw new GraphQLError(
        `Query cost limit of ${MAX_COST} exceeded, found ${cost}. Ask for fewer rows or fields.`,
        { extensions: { code: 'GRAPHQL_VALIDATION_FAILED', http: { status: 400 } } },
      );
    },
  }),
};
