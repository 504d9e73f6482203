import type { ApolloServerPlugin } from '@apollo/server';
import type { RequestHandler } from 'express';
import { GraphQLError } from 'graphql';
import type { GraphContext } from '../../graph/platform/context.ts';
import { refuse } from './refuse.ts';

/** More than any screen asks at once. The console splits a longer batch. */
const MAX_BATCH = 25;

/** Takes points from the caller's rate limit. If they are not there, it answers 429 and gives false. */
export type Charge = (points: number) => Promise<boolean>;

/** A body may be an array of queries, which share one authentication. Each counts as a request. */
export const limitBatch: RequestHandler = async (request, response, next) => {
  const body: unknown = request.body;
  if (!Array.isArray(body)) return next();
  if (body.length === 0 || body.length > MAX_BATCH) {
    return refuse(response, 400, 'BAD_REQUEST', {
      pt: `Um lote tem de 1 a ${MAX_BATCH} consultas.`,
      en: `A batch has from 1 to ${MAX_BATCH} queries.`,
    });
  }
  // The first was charged before the body was read.
  if (await (response.locals.charge as Charge)(body.length - 1)) next();
};

/** The operations of a batch run at once, in no order, so none may change anything. */
export const readTogether: ApolloServerPlugin<GraphContext> = {
  requestDidStart: async () => ({
    async didResolveOperation({ operation, contextValue, requestIsBatched }) {
      if (operation?.operation === 'query') contextValue.db = contextValue.shared.reader();
      else if (requestIsBatched && operation) {
        throw new GraphQLError('A batch takes only queries. Send each mutation by itself.', {
          extensions: { code: 'BAD_REQUEST', http: { status: 400 } },
        });
      }
    },
  }),
};
